import { addDays, DailyDeck, seededRandom, shuffle } from "../../mod.ts";
import { type Group, register } from "../support/group.ts";

const EPOCH = "2026-01-01";
const words = Array.from({ length: 100_000 }, (_, i) => `word ${i}`);

/** One a week for 19 years, each of which adds a word and removes another. */
const changes = Array.from({ length: 1000 }, (_, week) => ({
  from: addDays(EPOCH, 7 * week),
  add: [`new word ${week}`],
  remove: [words[97 * week]!],
}));

const makeDeck = () => new DailyDeck(words, { epoch: EPOCH, changes });

// No other library keeps past days when a list changes, so neither has a peer.
const prepare: Group = {
  name: "DailyDeck, 100,000 items and 1,000 changes",
  batch: 1,
  cumi: () => makeDeck().at(1).length,
};

const deck = makeDeck();
const days = shuffle(
  Array.from({ length: 256 }, (_, i) => addDays(EPOCH, 997 * i)),
  { prng: seededRandom("days") },
);

const pick: Group = {
  name: "A pick from that deck, days in any order",
  batch: days.length,
  cumi: () => days.reduce((sum, day) => sum + deck.pick(day).length, 0),
};

export const groups = [prepare, pick];

register(groups);

import { assert, assertEquals } from "@std/assert";
import { DailyDeck } from "../../../puzzle/day/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { Dealer } from "../../../puzzle/day/_dealer.ts";

const WORDS = ["amber", "coral", "ivory"];
const deckWith = (changes, pins) => new DailyDeck(WORDS, { changes, pins });
const deal = (deck) => times(12, (i) => deck.at(i + 1));

describe("a deck's changes", () => {
  it("may empty it and fill it again on one day", () => {
    const add = ["lilac", "sepia"];
    assertEquals(
      deal(deckWith([{ from: 3, remove: WORDS }, { from: 3, add }])),
      deal(deckWith([{ from: 3, remove: WORDS, add }])),
    );
  });

  it("may not leave it empty for a day, even a pinned one", () => {
    const empty = { from: 3, remove: WORDS };
    const refill = { from: 4, add: ["lilac"] };
    assertRefusals([
      () => deckWith([empty, refill]),
      () => deckWith([empty, refill], { 3: "holly" }),
      () => deckWith([empty, { from: 3, add: [] }]),
    ].map((make) => [make, RangeError, "the deck from puzzle 3 is []"]));
  });

  it("are named in errors by their day, if they were given one", () => {
    const change = (edit) => () => deckWith([{ from: "2026-02-01", ...edit }]);
    assertRefusals([
      [change({ remove: ["mauve"] }), RangeError, "removed from 2026-02-01"],
      [change({ add: ["amber"] }), RangeError, "added from 2026-02-01"],
      [change({ remove: WORDS }), RangeError, "the deck from 2026-02-01"],
    ]);
  });

  it("are refused if they would do nothing, or deal nothing", () => {
    assertRefusals([
      [
        () => deckWith([{ from: 3, words: ["lilac"] }]),
        TypeError,
        "expected one with add or remove",
      ],
      [
        () => deckWith([{ from: 3, add: new Array(1) }]),
        TypeError,
        "an item added from puzzle 3 is undefined",
      ],
    ]);
  });
});

describe("an item that is repeated in a deck", () => {
  it("has its repeats looked at once, however often it leaves and comes back", () => {
    const items = ["other", ...Array(1000).fill("same")];
    const changes = items.map((_, i) => ({
      from: i + 1,
      [i % 2 ? "add" : "remove"]: ["same"],
    }));
    const { has, remove } = Dealer.prototype;
    let calls = 0;
    const counted = (method) =>
      function (card) {
        calls++;
        return method.call(this, card);
      };
    Object.assign(Dealer.prototype, {
      has: counted(has),
      remove: counted(remove),
    });
    try {
      assertEquals(new DailyDeck(items, { changes }).at(2000), "other");
    } finally {
      Object.assign(Dealer.prototype, { has, remove });
    }
    assert(calls < 10 * items.length, `${calls}`);
  });
});

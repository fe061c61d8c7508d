// What this game, with all its tabs, has shown the player. Another game on the same
// host has notes of its own.
import { GAMES } from "../rules/games.ts";
import { recall, remember, storedKeys } from "./storage.ts";

const NOTES = ["help-seen", "hint-seen", "dip-seen", "offer-easy"] as const;
type Note = typeof NOTES[number];
type Notes = Partial<Record<Note, boolean>>;

/** They are kept under the first id, and found under any, so tabs can be reordered. */
const NAMES = GAMES.map(({ id }) => `notes:${id}`);

/** Read before the page stores anything, which would make any game look played. */
const inherited = mayOwnSharedNotes() ? sharedNotes() : {};

/** A browser may hold notes that name no game. */
function sharedNotes(): Notes {
  const held = NOTES.filter((note) => recall(note) === true);
  return Object.fromEntries(held.map((note) => [note, true]));
}

/** They are this game's, unless only other games have been opened here. */
function mayOwnSharedNotes(): boolean {
  const opened = storedKeys().flatMap((key) =>
    /^cumi(?:-practice)?:(.+):[^:]+$/.exec(key)?.[1] ?? []
  );
  return opened.length === 0 || GAMES.some(({ id }) => opened.includes(id));
}

function notes(): Notes {
  return NAMES.map(recall).find(Boolean) ?? inherited;
}

export function isNoted(note: Note): boolean {
  return notes()[note] === true;
}

export function setNote(note: Note, value: boolean): void {
  remember(NAMES[0]!, { ...notes(), [note]: value });
}

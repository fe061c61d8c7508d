// The days that were opened on time, as {"version":1,"dates":[…]}. They are kept
// apart from the entries, because a day that was only looked at is not played.
import { keyOf, type StoredGame } from "./_stored_days.ts";

const VERSION = 1;

/** Only yesterday matters, but a wrong clock must not push it out. */
const MAX_DATES = 7;

export class OpenedDays {
  private readonly stored: StoredGame;
  /** The dates that were opened here, which hold even if storage fails. */
  private readonly own = new Set<string>();
  private readonly unsaved = new Set<string>();

  constructor(stored: StoredGame) {
    this.stored = stored;
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  has(date: string): boolean {
    try {
      return this.own.has(date) || read(this.stored).dates.includes(date);
    } catch {
      return false;
    }
  }

  /** Notes a date, for the next `save` to store. */
  add(date: string): void {
    this.own.add(date);
    this.unsaved.add(date);
  }

  save(): void {
    try {
      for (const date of this.unsaved) {
        append(this.stored, date);
        this.unsaved.delete(date);
      }
    } catch {
      // The next try may succeed, and the first move reports the trouble.
    }
  }
}

function append(stored: StoredGame, date: string): void {
  const { dates, isNewer } = read(stored);
  if (isNewer || dates.includes(date)) return;
  const record = {
    version: VERSION,
    dates: [...dates, date].slice(-MAX_DATES),
  };
  stored.storage.setItem(keyOf(stored, "opened"), JSON.stringify(record));
}

/** A damaged record counts as empty. If storage throws, so does this. */
function read(stored: StoredGame): { dates: unknown[]; isNewer: boolean } {
  const text = stored.storage.getItem(keyOf(stored, "opened"));
  try {
    const { version, dates } = JSON.parse(text ?? "{}");
    const isReadable = version === VERSION && Array.isArray(dates);
    return { dates: isReadable ? dates : [], isNewer: version > VERSION };
  } catch {
    return { dates: [], isNewer: false };
  }
}

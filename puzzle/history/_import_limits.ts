// Parsed JSON can take forty times the memory of its text. So an import measures
// each text before it parses it, and stays within a heap of 1 GB.
import { refuse } from "../../_internal/check/errors.ts";
import { type JsonMeter, measureJson } from "./_json_memory.ts";

const MAX_CONTAINERS = 4_000_000;
const MAX_UNREAD = 1_000_000;
const MAX_BYTES = 500_000_000;

/** For the problem that reports it. */
const BYTES_PER_UNREAD = 200;

/** What one import has used up, in the file and in the texts inside it. */
export class ImportLimits implements JsonMeter {
  readonly shapes = new Set<string>();
  private containers = 0;
  private unread = 0;
  private bytes = 0;

  countJson(text: string): void {
    measureJson(text, this);
  }

  countContainer(): void {
    this.containers++;
    const subject = "the count of arrays and objects";
    checkAtMost(subject, this.containers, MAX_CONTAINERS);
  }

  countUnread(count: number): void {
    this.unread += count;
    checkAtMost("the count of unreadable entries", this.unread, MAX_UNREAD);
    this.use(count * BYTES_PER_UNREAD);
  }

  use(bytes: number): void {
    this.bytes += bytes;
    checkAtMost("the memory that it needs, in bytes,", this.bytes, MAX_BYTES);
  }
}

function checkAtMost(subject: string, value: number, max: number): void {
  if (value > max) refuse("import", subject, value, `at most ${max}`);
}

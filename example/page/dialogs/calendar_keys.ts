// The arrow keys of the calendar.
import { addDays } from "@scope/cumi";
import { byId } from "../dom.ts";

const DAYS_AHEAD: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -7,
  ArrowDown: 7,
};

/**
 * Moves the focus by a day or a week. From anywhere else in the dialog, it goes to a
 * day of the month on show. `reveal` gives a date's link, if that day has a puzzle.
 */
export function followArrow(
  event: KeyboardEvent,
  reveal: (date: string) => HTMLElement | undefined,
): void {
  const days = DAYS_AHEAD[event.key];
  if (!days || event.altKey || event.ctrlKey || event.metaKey) return;
  const weeks = byId("weeks");
  const start = weeks.querySelector<HTMLElement>("[aria-current]") ??
    weeks.querySelector("a");
  if (!start) return;
  event.preventDefault();
  const { date } = (event.target as HTMLElement).dataset;
  if (!date) return start.focus();
  const isMirrored = document.dir === "rtl" && Math.abs(days) === 1;
  reveal(addDays(date, isMirrored ? -days : days))?.focus();
}

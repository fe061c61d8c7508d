// How everyone did, in the dialog that ends a day.
import { byId, create, createButton, isOpen } from "../page/dom.ts";
import { TEXT } from "../rules/words.ts";
import type { Standings } from "../server/store/standings.ts";
import { openAccount } from "./account_dialog.ts";
import { call, explain, hasSession, unlessSignedOut } from "./api.ts";
import { tableOf } from "./leaderboard.ts";
import { mustAskWhose, wasSignedOut } from "./player.ts";
import { type Ending, spreadOf, summaryOf } from "./spread.ts";
import { sync } from "./sync.ts";

/** Draws the page again, if its last drawing met some trouble. */
let retry: (() => void) | undefined;

export function retryStandings(): void {
  if (isOpen("win") && byId("standings")) retry?.();
}

/** Asking would tell the server of the game, so a guest has to choose to. */
export function offerStandings(ending: Ending): void {
  const section = create("section", "");
  section.id = "standings";
  section.className = "stack";
  section.ariaLabel = TEXT.online.standings;
  section.tabIndex = -1;
  byId("result-slot").replaceChildren(section);
  retry = undefined;
  const show = () => showPage(section, ending, []);
  if (hasSession() || wasSignedOut()) show();
  else section.append(createButton(TEXT.online.seeStandings, show));
}

/** `trail` has the cursor of each page after the first, up to this one. */
async function showPage(section: HTMLElement, ending: Ending, trail: string[]) {
  const turnTo = (trail: string[]) => () => showPage(section, ending, trail);
  const redraw = turnTo(trail);
  const moderate = (id: string, hidden: boolean) =>
    call("PATCH", `players/${id}`, { hidden })
      .then(redraw, (error) => section.append(note(explain(error))));

  let trouble: string | undefined;
  const report = (error: unknown) => void (trouble = explain(error));
  // Everyone's results may be there to see even if this one cannot be sent.
  await sync({ pull: false }).catch(unlessSignedOut).catch(report);
  const page = await fetchPage(ending, trail.at(-1)).catch(report);

  const parts = accountPrompt(ending, turnTo([]));
  if (trouble) {
    parts.push(note(trouble), createButton(TEXT.online.tryAgain, redraw));
  }
  if (page) {
    parts.unshift(
      create("h3", TEXT.online.standings),
      note(summaryOf(ending, page)),
    );
    parts.push(...spreadOf(ending, page));
    if (page.leaders.length > 0) {
      parts.push(tableOf(page.leaders, moderate), note(TEXT.online.order));
    }
    const pager = Object.assign(create("div", ""), { className: "row" });
    if (trail.length > 0) {
      pager.append(
        createButton(TEXT.online.previous, turnTo(trail.slice(0, -1))),
      );
    }
    if (page.next) {
      pager.append(
        createButton(TEXT.online.next, turnTo([...trail, page.next])),
      );
    }
    parts.push(pager);
  }
  // The sync may have changed the day, and a newer section then stands in its place.
  if (!section.isConnected) return;
  retry = trouble ? redraw : undefined;
  const hadFocus = section.contains(document.activeElement);
  section.replaceChildren(...parts);
  if (hadFocus) section.focus({ preventScroll: true });
}

function fetchPage({ game, date }: Ending, cursor?: string) {
  const query = cursor ? `?cursor=${cursor}` : "";
  const path = `results/${encodeURIComponent(game)}/${date}${query}`;
  return call<Standings>("GET", path);
}

/** What the player has yet to do for their result to count. */
function accountPrompt({ won }: Ending, redraw: () => void): HTMLElement[] {
  const open = (): void => {
    openAccount();
    byId("account").addEventListener("close", redraw, { once: true });
  };
  if (mustAskWhose()) {
    return [
      note(TEXT.online.syncWaits),
      createButton(TEXT.online.answer, open),
    ];
  }
  if (hasSession()) return [];
  const button = createButton(
    won ? TEXT.online.signInToRank : TEXT.online.signIn,
    open,
  );
  return wasSignedOut() ? [note(TEXT.online.sessionEnded), button] : [button];
}

function note(text: string): HTMLElement {
  return Object.assign(create("p", text), { className: "quiet" });
}

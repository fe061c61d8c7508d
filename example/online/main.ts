// The browser's side of the server. It sends nothing until the player opts in.
import { on } from "../page/events.ts";
import {
  checkIn,
  openAccount,
  setUpAccount,
  showAccountNotice,
} from "./account_dialog.ts";
import { offerStandings, retryStandings } from "./standings.ts";
import { sync } from "./sync.ts";

const POLL_MS = 60_000;
const PAUSE_MS = 3000;

/** This fails when the device is offline, and a later call makes up for it. */
async function push(): Promise<void> {
  await sync({ pull: false }).catch(() => {});
  showAccountNotice();
}

async function exchange(): Promise<void> {
  if (document.hidden) return push();
  await checkIn();
  retryStandings();
}

setUpAccount();
on("result", (win) => offerStandings({ ...win, won: true }));
on("answer", (loss) => offerStandings({ ...loss, won: false }));
on("win", push);
on("loss", push);

let pause: ReturnType<typeof setTimeout> | undefined;
on("saved", () => {
  clearTimeout(pause);
  pause = setTimeout(push, PAUSE_MS);
});
addEventListener("online", exchange);
addEventListener("offline", exchange);
document.addEventListener("visibilitychange", exchange);
// Another window has signed in or out.
addEventListener("storage", ({ key }) => key === "cumi-owner" && exchange());
setInterval(exchange, POLL_MS);

// The server sends a player here after a sign-in through another site.
if (location.hash === "#account") {
  history.replaceState(null, "", location.pathname + location.search);
  openAccount();
} else exchange();

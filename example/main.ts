import { dayKey } from "@scope/cumi";
import { readAddress } from "./address.ts";
import { setUpBoard, showBoard } from "./board.ts";
import { byId, openDialog, setText } from "./dom.ts";
import { showHeading } from "./heading.ts";
import { setNotice, showStorageTrouble } from "./notices.ts";
import { Play } from "./play.ts";
import { openStats, showStats } from "./stats_dialog.ts";
import { openWin, showCountdown } from "./win_dialog.ts";
import { openYesterday } from "./yesterday_dialog.ts";

let today = dayKey(new Date());
const { game, date, complaints } = readAddress(location.search, today);
const play = new Play(game, date, date < today);

setNotice("address", complaints.join(" "));
showHeading(play, today);
setUpBoard(play);
setText("help-model", game.about);
byId("open-help").onclick = () => openDialog("help");
byId("open-yesterday").onclick = () => openYesterday(play);
byId("open-yesterday").hidden = play.puzzle.number === 1;
byId("open-stats").onclick = () => openStats(play);
byId("open-win").onclick = () => openWin(play);

play.onChange = (hasJustWon) => {
  showBoard(play);
  showStorageTrouble(play);
  if (byId<HTMLDialogElement>("stats").open) showStats(game);
  if (!hasJustWon) return;
  // The dialog gives the focus back to where it was, and this is where to go on.
  byId("open-win").focus();
  openWin(play);
};
play.load();
addEventListener("storage", () => play.load());
// A page that the Back button brings back has missed those events.
addEventListener("pageshow", () => play.load());

// Polling, because one long timer would sleep through midnight with the device.
setInterval(() => {
  const now = new Date();
  showCountdown(play, now);
  if (dayKey(now) === today) return;
  today = dayKey(now);
  showHeading(play, today);
}, 1000);

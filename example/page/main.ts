import { currentPuzzle, GAMES, todayOf } from "../rules/games.ts";
import type { Puzzle } from "../rules/types.ts";
import { readAddress } from "./address.ts";
import { showDay } from "./daily_page.ts";
import { openCalendar } from "./dialogs/calendar.ts";
import { openHelp, setUpHelp } from "./dialogs/help.ts";
import { setUpStats } from "./dialogs/stats.ts";
import { closeDialogsOnTapOutside } from "./dialogs/tap_outside.ts";
import { byId } from "./dom.ts";
import { sortDays } from "./earlier_days.ts";
import { showTabs } from "./heading.ts";
import { greetNewcomer } from "./newcomer.ts";
import { setNotice } from "./notices.ts";
import { setUpOffline } from "./offline.ts";
import { showPractice } from "./practice_page.ts";
import { tellOfChangedRules } from "./storage_notices.ts";
import { showWaiting } from "./waiting_page.ts";

const address = readAddress(location.search);
const { game, practice, date = todayOf(game) } = address;
const openDate = practice || date < game.epoch ? undefined : date;
const isFirstVisit = greetNewcomer();

if (GAMES.map(sortDays).includes(true)) tellOfChangedRules();
setNotice("address", address.complaint);
showTabs(game);
let inPlay: Puzzle | undefined;
if (practice) inPlay = showPractice(game, practice);
else if (openDate) inPlay = showDay(game, openDate);
else showWaiting(game);

byId("open-calendar").onclick = () => openCalendar(game, openDate);
setUpStats(game, openDate);
inPlay ??= currentPuzzle(game);
setUpHelp(game, inPlay);
if (isFirstVisit) openHelp(inPlay, { urgesWarmUp: !practice });
closeDialogsOnTapOutside();
setUpOffline();

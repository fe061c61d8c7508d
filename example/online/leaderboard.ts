// One page of the winners, as a table.
import { create, createButton } from "../page/dom.ts";
import { formatNumber, say, TEXT } from "../rules/words.ts";
import type { Leader } from "../server/store/standings.ts";
import { player } from "./player.ts";

/** Hides a player's name, or shows it again. */
type Moderate = (id: string, hidden: boolean) => void;

export function tableOf(leaders: Leader[], moderate: Moderate): HTMLElement {
  const table = create("table", "");
  table.createCaption().textContent = TEXT.online.leaderboard;
  table.createTHead().insertRow().append(
    create("th", TEXT.online.rankColumn),
    create("th", TEXT.online.playerColumn),
    create("th", TEXT.online.dropsColumn),
    create("th", TEXT.online.movesColumn),
  );
  const body = table.createTBody();
  for (const leader of leaders) {
    const row = body.insertRow();
    if (leader.id === player?.id) row.ariaCurrent = "true";
    row.insertCell().textContent = formatNumber(leader.rank);
    row.insertCell().append(nameOf(leader, moderate));
    row.insertCell().textContent = formatNumber(leader.drops);
    row.insertCell().textContent = leader.moves
      ? formatNumber(leader.moves)
      : "–";
  }
  return table;
}

function nameOf({ id, name, hints }: Leader, moderate: Moderate): HTMLElement {
  const isShown = name !== null;
  const line = create("div", "");
  line.append(
    isShown ? create("bdi", name) : create("i", TEXT.online.hiddenName),
  );
  if (hints) {
    line.append(create("small", say(TEXT.online.hints, { count: hints })));
  }
  if (player?.role === "admin") {
    const label = isShown ? TEXT.online.hide : TEXT.online.show;
    const control = createButton(label, () => moderate(id, isShown));
    if (isShown) control.ariaLabel = say(TEXT.online.hideName, { name });
    line.append(control);
  }
  return line;
}

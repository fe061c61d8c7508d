import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { TOUR_DAY } from "../../_tools/game_tour.ts";
import { GAMES } from "../../rules/games.ts";
import { addDays, addDrops, hint, mixColors, scoreMix } from "../../../mod.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import {
  add,
  dropsOf,
  FIRST_VISIT,
  follow,
  followHints,
  importFile,
  inBrowser,
  press,
  savedDay,
  sees,
  stored,
  TODAY,
} from "../support/browser.ts";

const DIP = "The match can dip on the way to the answer. Proportions";
const HARD = "Today’s puzzle is hard.";

const firstVisitOn = (date) => ({ storage: {}, time: `${date}T12:00+09:00` });

function findDay(game, isWanted) {
  let date = "2026-02-01";
  while (!isWanted(game.puzzleOn(date))) date = addDays(date, 1);
  return game.puzzleOn(date);
}

describe("the help", () => {
  it("shows four steps, with the formula one step further in, and only once", () =>
    inBrowser(async (open) => {
      const page = await open();
      assertEquals(await page.locator("#help li:visible").count(), 4);
      assertEquals(await page.getByText("CIEDE2000").isVisible(), false);
      await page.getByText("How the score works").click();
      assertEquals(await page.getByText("CIEDE2000").isVisible(), true);
      await press(page, "Play");
      await page.reload();
      await sees(page, "h1", "#51");
      assertEquals(await page.isVisible("#help"), false);
    }, { storage: {} }));

  for (
    const [game, first, second, sentence] of [
      [
        GAMES[0],
        "Red",
        "Green",
        "Colors average, so Red and Green make olive.",
      ],
      [
        GAMES[0],
        "Cyan",
        "Yellow",
        "Colors average, so Cyan and Yellow make green.",
      ],
      [GAMES[1], "Red", "Yellow", "like paint, so Red and Yellow make orange."],
    ]
  ) {
    const colorIn = ({ palette }, wanted) =>
      palette.colors.find(({ name }) => name === wanted)?.value;
    const puzzle = findDay(game, (puzzle) => colorIn(puzzle, first));
    it(`draws the palette and the model in play, and says: ${sentence}`, () =>
      inBrowser(async (open) => {
        const page = await open(`/?game=${game.id}`);
        await sees(page, "#help-model:visible", sentence);
        const [a, b] = [first, second].map((name) => colorIn(puzzle, name));
        const mix = (...colors) => mixColors(colors, { model: puzzle.model });
        const fills = await page.locator(".steps svg > :not(rect, .sign)")
          .evaluateAll((all) =>
            all.map((shape) => getComputedStyle(shape).fill)
          );
        assertEquals(
          fills,
          [a, b, a, b, mix(a, b), mix(a, a, b), mix(a, a, b), a, b]
            .map(({ r, g, b }) =>
              `rgb(${[r, g, b].map(Math.round).join(", ")})`
            ),
        );
      }, firstVisitOn(puzzle.date)));
  }
});

describe("the warm-up", () => {
  it("leads through adding, overshooting and taking back, and on to the day", () =>
    inBrowser(async (open) => {
      const page = await open("/?game=paint");
      await follow(page, "Warm up first");
      for (
        const [advice, button] of [
          [/^Just 3 drops .*\sTap Yellow/, "Add Yellow"],
          [/^Now add Red/, "Add Red"],
          [/^See what another drop of Yellow/, "Add Yellow"],
          [/^That is too much Yellow/, "Remove Yellow"],
        ]
      ) {
        await sees(page, "#advice", advice);
        assertEquals(await page.getAttribute(".hinted", "aria-label"), button);
        await press(page, button);
      }
      await page.reload();
      await sees(page, "#advice", /^One more drop/);
      await add(page, ["Red"]);
      await sees(page, "#win-details", /in 5 moves \(par 3\).*as a move too/s);
      await page.click("#play-on");
      await sees(page, "h1", "Today’s challenge #53");
      await sees(page, "nav [aria-current]", "Paint");
      assertEquals(await stored(page), {});
      assertEquals(await page.locator(".notice").count(), 0);
      const notes = await page.evaluate("localStorage['cumi-notes:cumi']");
      assertEquals(JSON.parse(notes)["dip-seen"], undefined);
    }, FIRST_VISIT));

  it("is offered by the help after a reload, and in practice", () =>
    inBrowser(async (open) => {
      const page = await open();
      await sees(page, "#help .primary", "Warm up first");
      for (const path of ["/", "/?practice=hard"]) {
        await page.goto(path);
        await press(page, "How to play and score");
        await sees(page, "#help .primary", "Play");
        await follow(page, "Warm up first");
        await sees(page, "h1", "Warm-up");
      }
    }, FIRST_VISIT));

  it("has the day's palette, and can be left unfinished", () =>
    inBrowser(async (open, context) => {
      for (let day = 0; day < 4; day++) {
        const page = await open("/?practice=warm-up");
        const names = () => page.locator("#palette .name").allTextContents();
        const warmUp = await names();
        await follow(page, "Skip to today’s puzzle");
        await sees(page, "h1", `Today’s challenge #${51 + day}`);
        assertEquals(warmUp, await names());
        await context.clock.fastForward("24:00:00");
      }
    }));
});

describe("a hard day", () => {
  it("offers a newcomer an easy puzzle, which leads back to the day", () =>
    inBrowser(async (open) => {
      const page = await open();
      await press(page, "Play");
      await sees(page, ".notice", HARD);
      await follow(page, "Try an easy one");
      await sees(page, "#par", /par [45]$/);
      await followHints(page);
      await follow(page, "Play today’s puzzle");
      await sees(page, "h1", "Today’s challenge #53");
      assertEquals(await page.locator(".notice").count(), 0);
    }, FIRST_VISIT));

  it("takes the offer away once the day is over", () =>
    inBrowser(async (open) => {
      const page = await open();
      await press(page, "Play");
      await press(page, "Give up");
      await sees(page, ".notice", HARD);
      await press(page, "Show the recipe");
      await sees(page, "#win[open]", "Here is the recipe");
      assertEquals(await page.locator(".notice").count(), 0);
    }, FIRST_VISIT));

  it("takes it away when the day is finished in another tab, by a sync or by an import", async () => {
    const { date, paletteCount } = GAMES[0].puzzleOn(TOUR_DAY);
    const won = savedDay("cumi", date, paletteCount, true);
    const entries = [{ date, ...JSON.parse(Object.values(won)[0]) }];
    const games = [{ game: "cumi", entries, unreadable: [] }];
    const file = JSON.stringify({ format: "cumi-history", version: 1, games });
    for (
      const finish of [
        async (_page, open) => add(await open(), dropsOf({ paletteCount })),
        (page) =>
          page.evaluate((items) => {
            Object.assign(localStorage, items);
            document.dispatchEvent(
              new CustomEvent("cumi:synced", { detail: [] }),
            );
          }, won),
        async (page) => {
          await press(page, "Statistics");
          await importFile(page, Buffer.from(file));
        },
      ]
    ) {
      await inBrowser(async (open) => {
        const page = await open();
        await press(page, "Play");
        await sees(page, ".notice", HARD);
        await finish(page, open);
        await sees(page, "#score", "100%");
        assertEquals(await page.locator("#notices .notice").count(), 0);
      }, FIRST_VISIT);
    }
  });

  it("offers it after the warm-up only while the day is unfinished", () =>
    inBrowser(async (open) => {
      const page = await open();
      await follow(page, "Warm up first");
      await add(page, ["Red", "Red", "Green"]);
      await sees(page, "#win", HARD);
      await add(await open(), dropsOf(GAMES[0].puzzleOn(TOUR_DAY)));
      await page.locator("#play-instead").waitFor({ state: "hidden" });
      assertEquals(await page.textContent("#instead-reason"), "");
    }, FIRST_VISIT));

  it("offers it after the warm-up too", () =>
    inBrowser(async (open) => {
      const page = await open();
      await follow(page, "Warm up first");
      await add(page, ["Red", "Red", "Green"]);
      await sees(page, "#win", HARD);
      await follow(page, "Try an easy one");
      await sees(page, "h1", "Easy practice");
    }, FIRST_VISIT));

  it("makes no offer once it is dismissed, on an easier day, or to a player", async () => {
    const easier = findDay(GAMES[0], ({ par }) => par === 8);
    const played = savedDay("cumi", "2026-02-01", {});
    const assertNoOffer = async (page) => {
      await sees(page, "h1", "Today’s challenge");
      assertEquals(await page.locator(".notice").count(), 0);
    };
    await inBrowser(async (open) => {
      const page = await open();
      await press(page, "Play");
      await press(page, "Dismiss");
      await assertNoOffer(await open());
    }, FIRST_VISIT);
    for (
      const options of [firstVisitOn(easier.date), {
        ...FIRST_VISIT,
        storage: played,
      }]
    ) {
      await inBrowser(async (open) => assertNoOffer(await open()), options);
    }
  });
});

describe("a dip in the match", () => {
  it("is explained when the way to the answer first has one, and never again", () =>
    inBrowser(async (open, context) => {
      const page = await open();
      const puzzle = GAMES[0].puzzleOn(TODAY);
      const matchOf = (recipe) => scoreMix(puzzle, recipe).similarity;
      let color;
      for (let recipe = {}, hasDipped = false; !hasDipped;) {
        assert(!(await page.textContent("#advice")).includes(DIP));
        color = hint(puzzle, recipe).color;
        hasDipped = matchOf(addDrops(recipe, color)) < matchOf(recipe) - 0.1;
        recipe = addDrops(recipe, color);
        await add(page, [color]);
      }
      await sees(page, "#advice", DIP);

      await context.clock.fastForward("00:06");
      for (const reloads of [false, true]) {
        if (reloads) await page.reload();
        await press(page, "Undo");
        await add(page, [color]);
        assertEquals(await page.textContent("#advice"), "");
      }
    }));

  it("is told in a line of its own beside a description", () =>
    inBrowser(async (open) => {
      const page = await open();
      await page.check("#aid");
      await add(page, ["Green", "Black", "White"]);
      await sees(page, "#advice mark", /^The match can dip on the way\s$/);
      await sees(page, "#advice", /way\s(Too|Not) /);
    }, { time: FIRST_VISIT.time }));
});

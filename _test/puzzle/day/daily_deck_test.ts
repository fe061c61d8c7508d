import { assert, assertEquals, assertNotEquals } from "@std/assert";
import fc from "fast-check";
import { addDays, DailyDeck, dailyPick } from "../../../puzzle/day/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import { assertFits, chiSquare, tally } from "../../support/statistics.ts";

const WORDS = ["amber", "coral", "ivory", "lilac", "sepia"];
const epoch = "2026-01-01";
const DAYS = 90;

const deal = (deck, count, first = 1) =>
  times(count, (i) => deck.at(first + i));
const sorted = (items) => [...items].sort();

/** Decks of the items 0 to 15. A step adds or removes some, or pins one. */
const anyPlan = fc.record({
  count: fc.integer({ min: 1, max: 12 }),
  game: fc.string(),
  shuffle: fc.boolean(),
  steps: fc.array(
    fc.record({
      from: fc.integer({ min: 1, max: 50 }),
      toggled: fc.uniqueArray(fc.nat(15), { maxLength: 6 }),
      pin: fc.option(fc.nat(17), { freq: 2 }),
    }),
    { maxLength: 20, size: "max" },
  ),
}).map(({ count, game, shuffle, steps }) => {
  const items = times(count, (i) => i);
  const present = new Set(items);
  const changes = [];
  const pins = {};
  for (const { from, toggled, pin } of steps.sort((a, b) => a.from - b.from)) {
    if (pin !== null) pins[from] = pin;
    const add = toggled.filter((item) => !present.has(item));
    const remove = toggled.filter((item) => present.has(item));
    if (present.size + add.length === remove.length) continue;
    for (const item of add) present.add(item);
    for (const item of remove) present.delete(item);
    changes.push({ from, add, remove });
  }
  return { items, game, shuffle, changes, pins };
});

describe("DailyDeck", () => {
  it("gives what dailyPick gives while nothing has changed", () =>
    holds(
      fc.property(
        fc.array(fc.nat(40), { minLength: 1, maxLength: 40, size: "max" }),
        fc.string(),
        fc.integer({ min: -30_000, max: 30_000 }),
        (items, game, shift) => {
          const options = { game, epoch: addDays("1970-01-01", shift) };
          const deck = new DailyDeck(items, options);
          for (const offset of [-500, -1, 0, 1, items.length, 77, 9000]) {
            const day = addDays(options.epoch, offset);
            assertEquals(deck.pick(day), dailyPick(items, day, options));
            assertEquals(deck.at(offset + 1), deck.pick(day));
          }
        },
      ),
      40,
    ));

  it("keeps its rules under any changes and pins", () =>
    holds(
      fc.property(anyPlan, ({ items, ...options }) => {
        const picks = deal(new DailyDeck(items, options), DAYS);
        const present = new Set(items);
        const lastDealt = new Map();
        picks.forEach((pick, i) => {
          const number = i + 1;
          for (const { from, add, remove } of options.changes) {
            if (from !== number) continue;
            for (const item of add) present.add(item);
            for (const item of remove) present.delete(item);
          }
          if (number in options.pins) {
            assertEquals(pick, options.pins[number]);
          } else {
            assert(present.has(pick), "it is in the deck");
            assert(present.size === 1 || pick !== picks[i - 1], "not twice");
            const since = lastDealt.get(pick) ?? 0;
            for (const item of present) {
              assert((lastDealt.get(item) ?? 0) >= since, "none waited longer");
            }
          }
          lastDealt.set(pick, number);
        });
      }),
      200,
    ));

  it("alters no earlier day by a later change or pin", () =>
    holds(fc.property(anyPlan, fc.nat(50), ({ items, ...options }, last) => {
      const earlier = new DailyDeck(items, {
        ...options,
        changes: options.changes.filter(({ from }) => from <= last),
        pins: Object.fromEntries(
          Object.entries(options.pins).filter(([number]) => number <= last),
        ),
      });
      assertEquals(
        deal(new DailyDeck(items, options), last + 20, -19),
        deal(earlier, last + 20, -19),
      );
    })));

  it("goes through the list as it is written, with shuffle: false", () => {
    const deck = new DailyDeck(WORDS, { epoch: "2021-06-19", shuffle: false });
    for (const days of [0, 1, 4, 5, 1707]) {
      assertEquals(deck.pick(addDays("2021-06-19", days)), WORDS[days % 5]);
    }
    assertEquals(deck.at(0), WORDS.at(-1));
  });

  it("deals in order as two plain queues would, under any changes and pins", () =>
    holds(fc.property(anyPlan, ({ items, changes, pins }) => {
      const present = new Set(items);
      const [waiting, dealt] = [new Set(items), new Set()];
      const expected = times(DAYS, (i) => {
        for (const { from, add, remove } of changes) {
          if (from !== i + 1) continue;
          for (const item of remove) {
            present.delete(item);
            waiting.delete(item);
          }
          for (const item of add) {
            present.add(item);
            if (!dealt.has(item)) waiting.add(item);
          }
        }
        const item = pins[i + 1] ??
          [...waiting, ...dealt].find((each) => present.has(each));
        waiting.delete(item);
        dealt.delete(item);
        dealt.add(item);
        return item;
      });
      const deck = new DailyDeck(items, { changes, pins, shuffle: false });
      assertEquals(deal(deck, DAYS), expected);
    })));

  it("keeps ten days when a sixth word comes on the eleventh, and none returns early", () => {
    const changes = [{ from: "2026-01-11", add: ["ochre"] }];
    const picks = deal(new DailyDeck(WORDS, { epoch, changes }), 22);
    assertEquals(
      picks.slice(0, 10),
      times(10, (i) => dailyPick(WORDS, addDays(epoch, i))),
    );
    assertEquals(sorted(picks.slice(10, 16)), sorted([...WORDS, "ochre"]));
    assertEquals(picks.slice(16), picks.slice(10, 16));
  });

  it("keeps a year when one of 2,315 words goes, and only closes the gap", () => {
    const words = times(2315, (i) => `word ${i}`);
    const before = deal(new DailyDeck(words), 2315);
    const changes = [{ from: "2027-01-01", remove: [before[400]] }];
    const after = deal(new DailyDeck(words, { changes }), 2 * 2314);
    const round = before.toSpliced(400, 1);
    assertEquals(after, [...round, ...round]);
  });

  it("gives all of 28 items to a weekly game", () => {
    const items = times(28, (i) => i);
    assertEquals(new Set(deal(new DailyDeck(items), 28)).size, 28);
  });

  it("puts an added item evenly among those that wait", () => {
    const changes = [{ from: 3, add: ["ochre"] }];
    assertFits(chiSquare(tally(4, 400, (i) => {
      const deck = new DailyDeck(WORDS, { game: `${i}`, changes });
      return deal(deck, 4, 3).indexOf("ochre");
    })));
  });

  it("shuffles many added items, and moves none of the others out of order", () => {
    const add = times(40, (i) => i);
    const before = deal(new DailyDeck(WORDS), 5);
    for (const from of [1, 21]) {
      const deck = new DailyDeck(WORDS, { changes: [{ from, add }] });
      const picks = deal(deck, 45, from);
      const added = picks.filter((pick) => add.includes(pick));
      assertNotEquals(added, add);
      assertEquals(sorted(added), sorted(add));
      assertEquals(picks.filter((pick) => !add.includes(pick)), before);
    }
  });

  it("keeps the places that added items were first given", () => {
    const changes = [{ from: 3, add: [..."STUVW"] }, {
      from: 20,
      add: [..."XYZ"],
    }];
    assertEquals(
      deal(new DailyDeck("abcdefgh", { changes }), 24).join(""),
      "dchWaUbTegSfVdchWaUZXYbT",
    );
  });

  it("takes changes in any order, and days or numbers for changes and pins", () => {
    const timeZone = "Asia/Tokyo";
    const byNumber = new DailyDeck(WORDS, {
      changes: [{ from: 3, add: ["ochre"] }, { from: 12, remove: ["ochre"] }],
      pins: { 14: "holly" },
    });
    const byDay = new DailyDeck(WORDS, {
      timeZone,
      changes: [
        { from: new Date("2026-01-11T20:00Z"), remove: ["ochre"] },
        { from: { year: 2026, month: 1, day: 3 }, add: ["ochre"] },
      ],
      pins: { "2026/1/14": "holly" },
    });
    assertEquals(deal(byDay, 30), deal(byNumber, 30));
    assertEquals(byDay.pick(new Date("2026-01-13T20:00Z")), "holly");
    assertEquals(new DailyDeck(WORDS, { pins: { [epoch]: 0 } }).at(1), 0);
  });

  it("removes every copy of a repeated item, and can replace the whole list", () => {
    const deck = new DailyDeck([..."abab"], {
      changes: [
        { from: 5, remove: ["a"] },
        { from: 9, remove: ["b"], add: ["z"] },
      ],
    });
    assertEquals(deal(deck, 7, 5).join(""), "bbbbzzz");
  });

  it("keeps a copy of its list, which may be a Set", () => {
    const words = [...WORDS];
    const deck = Object.freeze(new DailyDeck(words));
    words.fill("");
    assertEquals(sorted(deal(deck, 5)), WORDS);
    assertEquals(deal(new DailyDeck(new Set(WORDS)), 5), deal(deck, 5));
  });

  it("names what is wrong with a change or a pin", () => {
    const make = (options) => () => new DailyDeck(WORDS, options);
    const change = (change) => make({ changes: [change] });
    assertRefusals([
      [() => new DailyDeck([]), RangeError, "make a deck: items is []"],
      [() => new DailyDeck(WORDS).at(1.5), RangeError, "pick: number is 1.5"],
      [
        change({ from: 4, remove: ["mauve"] }),
        RangeError,
        'removed from puzzle 4 is "mauve", expected one in the deck',
      ],
      [change({ from: 4, remove: ["amber", "amber"] }), RangeError, '"amber"'],
      [
        change({ from: 4, add: ["amber"] }),
        RangeError,
        'added from puzzle 4 is "amber", expected one not in the deck',
      ],
      [
        change({ from: 4, remove: WORDS }),
        RangeError,
        "the deck from puzzle 4 is [], expected at least one item",
      ],
      [
        change({ from: "2025-12-31" }),
        RangeError,
        'from is "2025-12-31", expected the epoch or a later day',
      ],
      [change({ from: 0 }), RangeError, "from is 0"],
      [change({ from: 4_000_001 }), RangeError, "from 1 to 4000000"],
      [change({}), TypeError, "from is undefined, expected a day or a puzzle"],
      [
        change({ from: 1, add: "x" }),
        TypeError,
        'add is "x", expected an array',
      ],
      [change({ from: 1, remove: "x" }), TypeError, 'remove is "x"'],
      [change(undefined), TypeError, "a change is undefined"],
      [make({ changes: {} }), TypeError, "changes is {}"],
      [make({ pins: new Map() }), TypeError, "pins is"],
      [make({ pins: { "12-25": 1 } }), SyntaxError, '"12-25"'],
      [make({ pins: { "-3": 1 } }), RangeError, "a pin's day is -3"],
      [
        make({ pins: { 2: undefined } }),
        TypeError,
        "the pin for 2 is undefined, expected an item",
      ],
      [
        make({ pins: { 2: "a", "2026-01-02": "b" } }),
        RangeError,
        `a pin's day is "2026-01-02", expected one that no other pin has`,
      ],
    ]);
  });
});

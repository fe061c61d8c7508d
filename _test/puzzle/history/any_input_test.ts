import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { exportHistory, importHistory } from "../../../puzzle/history/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { holds } from "../../support/holds.ts";
import { emptyHistory, fileOf } from "../../support/history.ts";
import { snapshot } from "../../support/storage.ts";

const date = "2026-03-01";
const KEY = `cumi:words:${date}`;

describe("any input", () => {
  const anyJson = fc.jsonValue({ maxDepth: 2 });
  const often = (...values) =>
    fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...values) }, anyJson);
  const fields = {
    version: often(1, 1.1, 2),
    date: often(date, "2026-3-2", "2026-02-30"),
    won: often(true, false),
    lost: often(undefined, undefined, true),
    late: often(true, false),
    data: anyJson,
  };
  /** JSON text, as it is or with a piece replaced. */
  const spoiled = (json) =>
    fc.tuple(json, fc.option(fc.nat(400), { freq: 2 }), fc.string()).map((
      [text, at, piece],
    ) => at === null ? text : text.slice(0, at) + piece + text.slice(at + 3));
  const entryText = spoiled(fc.record(fields).map((e) => JSON.stringify(e)));

  it("in storage is an entry or a problem, and travels in an export", () =>
    holds(
      fc.property(entryText, (text) => {
        const history = emptyHistory();
        history.storage.setItem(KEY, text);
        const { entry, problem } = history.load(date);
        assert(entry ? !problem : problem.text === text);
        const copy = emptyHistory();
        const { problems } = importHistory(copy, exportHistory(history));
        assertEquals(
          [copy.load(date).entry, problems[0]?.kind],
          [entry, problem?.kind],
        );
      }),
      500,
    ));

  it("to an import is merged, or refused by an error of ours with nothing written", () => {
    const listOf = (item) =>
      fc.oneof(
        { weight: 9, arbitrary: fc.array(item, { maxLength: 2 }) },
        anyJson,
      );
    const game = fc.record({
      game: often("words"),
      entries: listOf(fc.record(fields)),
      unreadable: listOf(
        fc.record({ date: fields.date, text: fc.oneof(entryText, anyJson) }),
      ),
    });
    const file = fc.oneof(
      { weight: 9, arbitrary: spoiled(listOf(game).map(fileOf)) },
      fc.uint8Array(),
    );
    holds(
      fc.property(file, (file) => {
        const history = emptyHistory();
        try {
          importHistory(history, file);
        } catch (error) {
          assert(
            /^Cannot (import|read a day): /.test(error.message),
            error.stack,
          );
          assertEquals(snapshot(history.storage), {});
        }
        assertEquals(history.list().problems, []);
      }),
      1000,
    );
  });

  it("in place of an unread entry's text is damaged", () => {
    const unreadable = [{ date, text: ['{"version":2}'] }];
    const file = fileOf([{ game: "words", entries: [], unreadable }]);
    assertEquals(
      importHistory(emptyHistory(), file).problems[0].kind,
      "damaged",
    );
  });

  it("that looks like a field of every object is only data", () => {
    const odd = JSON.parse(
      '{"toString":1,"valueOf":1,"toMillis":1,"toDate":1,"offset":1}',
    );
    const entry = { date: odd, won: true, late: false, data: 0 };
    const game = {
      game: "words",
      entries: [],
      unreadable: [{ date: odd, text: "{" }],
    };
    assertEquals(
      importHistory(emptyHistory(), fileOf([game])).problems.length,
      1,
    );
    assertThrows(
      () =>
        importHistory(emptyHistory(), fileOf([{ ...game, entries: [entry] }])),
      TypeError,
      "Cannot read a day",
    );
  });
});

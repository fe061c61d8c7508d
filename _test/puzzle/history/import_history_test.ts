import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import {
  exportHistory,
  GameHistory,
  importHistory,
} from "../../../puzzle/history/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import { nested } from "../../support/history.ts";
import { FaultyStorage, snapshot } from "../../support/storage.ts";

const anyEntries = fc.array(fc.record({
  date: fc.integer({ min: 1, max: 5 }).map((day) => `2026-03-0${day}`),
  won: fc.boolean(),
  late: fc.boolean(),
  data: fc.array(fc.string({ unit: "binary" })),
}));

function holding(entries, game = "words", storage = new FaultyStorage()) {
  const history = new GameHistory(game, { storage, validate: Array.isArray });
  history.merge(entries);
  return history;
}

const WIN = { date: "2026-03-01", won: true, late: false, data: ["café 🎨"] };

describe("exportHistory and importHistory", () => {
  it("copy a history whole", () =>
    holds(
      fc.property(anyEntries, (entries) => {
        const [from, to] = [holding(entries), holding([])];
        importHistory(to, exportHistory(from));
        assertEquals(snapshot(to.storage), snapshot(from.storage));
      }),
      30,
    ));

  it("merge to the same statistics in either direction, and are idempotent", () =>
    holds(
      fc.property(anyEntries, anyEntries, (first, second) => {
        const [a, b] = [holding(first), holding(second)];
        const [fileA, fileB] = [a, b].map((history) => exportHistory(history));
        importHistory(a, fileB);
        importHistory(b, fileA);
        assertEquals(a.stats("2026-03-05"), b.stats("2026-03-05"));
        assertEquals(
          a.stats().won,
          new Set(
            [...first, ...second].filter(({ won }) => won).map(({ date }) =>
              date
            ),
          ).size,
        );
        const before = snapshot(a.storage);
        assertEquals(importHistory(a, fileB).merged, 0);
        assertEquals(snapshot(a.storage), before);
      }),
      30,
    ));

  it("take the file as editors save it", () => {
    const text = `${
      JSON.stringify(JSON.parse(exportHistory(holding([WIN]))), null, 2)
    }\n`.replaceAll("\n", "\r\n");
    for (const marked of [text, `\ufeff${text}`]) {
      const utf16 = () => Buffer.from(marked, "utf16le");
      for (
        const file of [
          marked,
          Buffer.from(marked),
          utf16(),
          utf16().swap16(),
          new TextEncoder().encode(marked).buffer,
          ...runInNewContext(
            "bytes = Uint8Array.from(list); [bytes, bytes.buffer]",
            { list: Buffer.from(marked) },
          ),
        ]
      ) {
        const history = holding([]);
        importHistory(history, file);
        assertEquals(history.list().entries, [WIN]);
      }
    }
  });

  it("carry several games, and name those that were left alone", () => {
    const file = exportHistory([
      holding([WIN]),
      holding([WIN], "maps"),
      holding([WIN], "dice"),
    ]);
    assertEquals(importHistory([holding([WIN]), holding([], "maps")], file), {
      merged: 1,
      unchanged: 1,
      problems: [],
      otherGames: ["dice"],
    });
  });

  it("carry and report an unreadable entry, and report a full or blocked store", () => {
    const from = holding([WIN]);
    from.storage.setItem("cumi:words:2026-03-02", "{oops");
    const to = holding([]);
    to.storage.isFull = true;
    assertEquals(
      importHistory(to, exportHistory(from)).problems.map((
        { kind, text },
      ) => [kind, text]),
      [["damaged", "{oops"], ["full", undefined]],
    );
    from.storage.isBlocked = true;
    assertThrows(() => exportHistory(from), Error, "blocked");
  });

  it("report a newer release's entry as newer, and take a loss that an older one could not read", () => {
    const loss = { won: false, lost: true, late: false, data: [] };
    const unreadable = [{ version: 2 }, { version: 1.1, ...loss }, {
      version: 1,
      ...WIN,
    }].map((stored, i) => ({
      date: `2026-03-0${i + 1}`,
      text: JSON.stringify(stored),
    }));
    const games = [{ game: "words", entries: [], unreadable }];
    const to = holding([]);
    const { problems } = importHistory(
      to,
      JSON.stringify({ format: "cumi-history", version: 1, games }),
    );
    assertEquals(problems.map(({ message }) => message), [
      "The entry for 2026-03-01 is newer: it was exported unread",
      "The entry for 2026-03-03 is damaged: it was exported unread",
    ]);
    assertEquals(to.list().entries, [{ date: "2026-03-02", ...loss }]);
  });

  it("open what release 1.0 wrote with a day nested 1,200 deep", () => {
    const file =
      `{"format":"cumi-history","version":1,"games":[{"game":"words","entries":[{"date":"2026-03-01","won":true,"late":false,"data":${
        nested(1200)
      }}],"unreadable":[]}]}`;
    const history = holding([]);
    importHistory(history, file);
    assertEquals(exportHistory(history), file);
  });

  it("check the whole file before writing any of it", () => {
    const storage = new FaultyStorage();
    const histories = [
      holding([], "words", storage),
      holding([], "maps", storage),
    ];
    const good = JSON.parse(exportHistory(holding([WIN])));
    const changed = (change) => JSON.stringify({ ...good, ...change });
    const withSecond = (part) =>
      changed({
        games: [
          ...good.games,
          part && { game: "maps", entries: [], unreadable: [], ...part },
        ],
      });
    assertRefusals([
      ["", SyntaxError, "not JSON"],
      [changed({}).slice(0, -3), SyntaxError, "not JSON"],
      [Buffer.from(changed({}), "latin1"), SyntaxError, "UTF-8 or UTF-16"],
      [
        new Uint8Array(50_000_001),
        RangeError,
        "import: the file's size is 50000001, expected at most 50000000",
      ],
      [good, TypeError, "text or bytes"],
      [7, TypeError, "import: the file is 7"],
      ["null", RangeError, "import: format is undefined"],
      [
        changed({ version: 2 }),
        RangeError,
        "import: version is 2, expected 1 or 1.1",
      ],
      [
        changed({ games: "x" }),
        TypeError,
        'import: games is "x", expected an array',
      ],
      [
        exportHistory(holding([WIN], "dice")),
        RangeError,
        `import: the file's list of games is ["dice"], expected one of ["words","maps"]`,
      ],
      [withSecond(null), TypeError, "import: a game is null"],
      [withSecond({ unreadable: 7 }), TypeError, "unreadable is 7"],
      [withSecond({ entries: {} }), TypeError, "entries is {}"],
      [
        withSecond({ entries: [{ ...WIN, date: "2026-02-30" }] }),
        RangeError,
        "2026-02-30",
      ],
      [
        withSecond({ entries: [{ ...WIN, late: null }] }),
        TypeError,
        "import: late on 2026-03-01 is null",
      ],
      [
        withSecond({ entries: [{ ...WIN, data: 7 }] }),
        TypeError,
        "data on 2026-03-01 is 7",
      ],
      ...[
        ["[1e999]", TypeError, "what JSON can hold"],
        [nested(100_000), RangeError, "the depth of data on 2026-03-01"],
      ].map(([data, ...error]) => [
        withSecond({ entries: [{ ...WIN, data: "?" }] }).replace('"?"', data),
        ...error,
      ]),
    ].map((
      [file, ...error],
    ) => [() => importHistory(histories, file), ...error]));
    assertEquals(storage.length, 0);
    assertThrows(
      () => importHistory(changed({}), histories),
      TypeError,
      "import: a history is",
    );
    assertRefusals([
      [() => exportHistory([]), RangeError, "export: histories is []"],
      [() => exportHistory(), TypeError, "expected a GameHistory"],
      [() => exportHistory({ merge() {} }), TypeError, "a GameHistory"],
      [() => exportHistory({ storage }), TypeError, "a GameHistory"],
    ]);
  });
});

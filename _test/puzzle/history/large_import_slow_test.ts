import { assert, assertEquals, assertThrows } from "@std/assert";
import { ROOT } from "../../../_tools/shared/root.ts";
import { addDays } from "../../../puzzle/day/mod.ts";
import { exportHistory, importHistory } from "../../../puzzle/history/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { times } from "../../support/common.ts";
import { emptyHistory, fileOf } from "../../support/history.ts";

const lossWith = (data) => ({
  date: "2026-03-01",
  text: `{"version":1.1,"won":false,"lost":true,"late":false,"data":${data}}`,
});

describe("a large import", () => {
  it("may have 50,000,000 characters, and no more", () => {
    const file = exportHistory(emptyHistory()).padEnd(50_000_000);
    assertEquals(importHistory(emptyHistory(), file).merged, 0);
    assertThrows(
      () => importHistory(emptyHistory(), `${file} `),
      RangeError,
      "size",
    );
  });

  it("counts the texts inside it toward its limits, all together", () => {
    const unread = lossWith(`[${"{},".repeat(2e6)}0]`);
    const file = fileOf([{
      game: "words",
      entries: [],
      unreadable: [
        { ...unread, text: `x${unread.text}` },
        unread,
      ],
    }]);
    assertThrows(
      () => importHistory(emptyHistory(), file),
      RangeError,
      "the count of arrays and objects is 4000001",
    );
  });

  it("is refused before it is parsed, if that would take too much memory", () => {
    // These take 480 MB of the 500, and each row a little over the rest.
    const start = '{"34":0}'.repeat(480e6 / 344);
    assertThrows(() => importHistory(emptyHistory(), start), SyntaxError);
    for (
      const part of [
        "10,".repeat(840_000),
        "0,".repeat(2_510_000),
        "[]".repeat(313_000),
        `{${times(201_000, (i) => `"a${i}":`).join("")}}`,
        times(123_000, (i) => `{"a${i}":}`).join(""),
        '{"\\u00334":0}'.repeat(58_200),
        '{"1000000":0}'.repeat(125_500),
        "1e20 1E20 ".repeat(126_000),
        "\ud800".repeat(840_000),
      ]
    ) {
      assertThrows(
        () => importHistory(emptyHistory(), start + part),
        RangeError,
        "import: the memory that it needs, in bytes, is 500",
      );
    }
  });

  it("opens what releases 1.0 and 1.1 did: two years of 2,500 numbered fields", () => {
    const data = { ...times(2500, (i) => i % 10) };
    const entries = times(730, (i) => ({
      date: addDays("2024-01-01", i),
      won: true,
      late: false,
      data,
    }));
    const history = emptyHistory();
    const file = fileOf([{ game: "words", entries, unreadable: [] }]);
    assertEquals(importHistory(history, file).merged, 730);
    assertEquals(history.load("2025-12-30").entry.data, data);
  });

  it("opens an entry with 1.2 million objects that each have one numbered field", () => {
    const data = new Array(1.2e6).fill({ 34: 0 });
    const entries = [{ date: "2026-03-01", won: true, late: false, data }];
    const file = fileOf([{ game: "words", entries, unreadable: [] }]);
    const history = emptyHistory();
    importHistory(history, file);
    const stored = history.storage.getItem("cumi:words:2026-03-01");
    assert(stored.endsWith(`"data":${JSON.stringify(data)}}`));
  });

  it("is refused within a small heap, if it is damaged and leaves objects open", () => {
    const code =
      `import { GameHistory, importHistory, MemoryStorage } from "./mod.ts";
      const history = new GameHistory("words", { storage: new MemoryStorage() });
      for (const field of [":", '"ab":', '"ab":0,']) {
        try {
          importHistory(history, "{".padEnd(1e5, field).repeat(350));
        } catch (error) {
          console.log(error.name);
        }
      }`;
    const { stdout } = new Deno.Command(Deno.execPath(), {
      args: ["eval", "--v8-flags=--max-old-space-size=300", code],
      cwd: ROOT,
    }).outputSync();
    assertEquals(new TextDecoder().decode(stdout), "SyntaxError\n".repeat(3));
  });

  it("counts the names of objects that are alike only once", () => {
    const cell = '{"a":0,"b":0,"c":0,"d":0,"e":0}';
    // Not JSON, so that it is measured and not parsed.
    const file = `x${cell.repeat(900_000)}`;
    assertThrows(() => importHistory(emptyHistory(), file), SyntaxError);
  });

  it("counts nothing that is inside a string", () => {
    const history = emptyHistory();
    history.save("2026-03-01", ["\\", `"${"[".repeat(4e6)}`]);
    assertEquals(
      importHistory(emptyHistory(), exportHistory(history)).merged,
      1,
    );
  });

  it("may have 4,000,000 arrays and objects, and 1,000,000 unread entries", () => {
    const game = { game: "words", entries: [], unreadable: [] };
    // The file, its games, the game, its two lists and `note` are six.
    const withArrays = (count) =>
      fileOf([{ ...game, note: 0 }]).replace(
        ":0",
        `:[${"[],".repeat(count - 6)}0]`,
      );
    assertEquals(importHistory(emptyHistory(), withArrays(4e6)).merged, 0);
    assertThrows(
      () => importHistory(emptyHistory(), withArrays(4e6 + 1)),
      RangeError,
      "the count of arrays and objects is 4000001, expected at most 4000000",
    );
    const unread = [1, 1e6].map((count) => ({
      ...game,
      unreadable: new Array(count).fill(0),
    }));
    assertThrows(
      () => importHistory(emptyHistory(), fileOf(unread)),
      RangeError,
      "the count of unreadable entries is 1000001, expected at most 1000000",
    );
  });

  it("counts the problem that each unread entry becomes toward its memory", () => {
    const game = {
      game: "words",
      entries: [],
      unreadable: new Array(1e6).fill(0),
    };
    const note = `[${'{"34":0},'.repeat(800_000)}0]`;
    const file = fileOf([{ ...game, note: "?" }]).replace('"?"', note);
    assertThrows(
      () => importHistory(emptyHistory(), file),
      RangeError,
      "memory",
    );
  });

  it("may have 80,000 games", () => {
    const game = { game: "words", entries: [], unreadable: [0] };
    const { problems } = importHistory(
      emptyHistory(),
      fileOf(times(80_000, () => game)),
    );
    assertEquals(problems.length, 80_000);
  });
});

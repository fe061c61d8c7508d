import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import {
  dayKey,
  exportHistory,
  importHistory,
  Lcg,
  Pcg32,
  SeededRandom,
  seededRandom,
  Sfc32,
} from "../../mod.ts";
import version1 from "../stability/version_1.json" with { type: "json" };
import version1_1 from "../stability/version_1_1.json" with { type: "json" };
import { describe, it } from "../support/bdd.ts";
import { words } from "../support/common.ts";
import { fuzz } from "../support/fuzz.ts";
import { emptyHistory } from "../support/history.ts";
import {
  mutatedBytes,
  mutatedJson,
  mutatedText,
} from "../support/mutations.ts";
import { snapshot } from "../support/storage.ts";

const toText = (value) => JSON.stringify(value) ?? "";

describe("a mutated date", () => {
  function check(key) {
    // The engine's own calendar is the judge of which days exist.
    assertEquals(new Date(key).toISOString().slice(0, 10), key);
    assertEquals(dayKey(key), key);
  }

  it("is a real day or is refused, as text", () =>
    fuzz(mutatedText(["2026-02-20", "2024/2/29", "0001.01.01", "9999-12-31"]), {
      read: (text) => dayKey(text),
      errors: [SyntaxError, RangeError],
      check,
    }));

  it("is a real day or is refused, as fields or an instant", () =>
    fuzz(
      mutatedJson([{ year: 2024, month: 2, day: 29 }, {
        epochMilliseconds: 1771545600000,
      }]),
      {
        read: (day) => dayKey(day, { timeZone: "Pacific/Apia" }),
        errors: [SyntaxError, RangeError, TypeError],
        check,
      },
    ));
});

describe("a mutated generator state", () => {
  const SAVED = new Map([
    [Pcg32, [Pcg32.fromSeed(1)]],
    [Sfc32, [Sfc32.fromSeed(1)]],
    [Lcg, [Lcg.fromSeed(1)]],
    [SeededRandom, [seededRandom(1), seededRandom(1, { algorithm: "lcg" })]],
  ]);

  for (const [Generator, generators] of SAVED) {
    it(`is refused by ${Generator.name}, or gives a generator that can be saved again`, () => {
      const states = generators.map((generator) => generator.toJSON());
      fuzz(fc.oneof(mutatedJson(states), mutatedText(states.map(toText))), {
        read: (state) => Generator.fromJSON(state),
        errors: [SyntaxError, RangeError, TypeError],
        check(generator) {
          const copy = Generator.fromJSON(toText(generator));
          assertEquals(words(copy, 3), words(generator, 3));
        },
      });
    });
  }
});

describe("a mutated export", () => {
  const exports = [version1.export, version1_1.export, {
    ...version1.export,
    games: [{
      game: "words",
      entries: [],
      unreadable: [
        { date: "2026-02-18", text: "{oops" },
        {
          date: "2026-02-19",
          text:
            '{"version":1.1,"won":false,"lost":true,"late":false,"data":[]}',
        },
      ],
    }],
  }];
  const texts = exports.map(toText);

  const reader = {
    read(file) {
      const history = emptyHistory();
      try {
        importHistory(history, file);
      } catch (error) {
        assertEquals(snapshot(history.storage), {});
        throw error;
      }
      return history;
    },
    errors: [SyntaxError, RangeError, TypeError],
    check(history) {
      const copy = emptyHistory();
      const { problems } = importHistory(copy, exportHistory(history));
      assert(problems.length === 0, toText(problems));
      assertEquals(snapshot(copy.storage), snapshot(history.storage));
    },
  };

  for (
    const [form, files] of Object.entries({
      "text": mutatedText(texts),
      "well-formed JSON": mutatedJson(exports).map(toText),
      "bytes": mutatedBytes(
        texts.flatMap((
          text,
        ) => [Buffer.from(text), Buffer.from(text, "utf16le")]),
      ),
    })
  ) {
    it(`is imported whole, or refused with nothing written, as ${form}`, () =>
      fuzz(files, reader));
  }
});

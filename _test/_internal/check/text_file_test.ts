import { assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { decodeText } from "../../../_internal/check/text_file.ts";
import {
  exportHistory,
  GameHistory,
  importHistory,
  MemoryStorage,
  parsePalette,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { holds } from "../../support/holds.ts";

/** As under Jest's jsdom. */
function withoutTextDecoder(run) {
  const { TextDecoder } = globalThis;
  delete globalThis.TextDecoder;
  try {
    return run();
  } finally {
    globalThis.TextDecoder = TextDecoder;
  }
}

function outcomeOf(bytes) {
  try {
    return decodeText(bytes);
  } catch {
    return null;
  }
}

const encodings = (text) => [
  Buffer.from(text),
  Buffer.from(text, "utf16le"),
  Buffer.from(text, "utf16le").swap16(),
];

describe("without TextDecoder", () => {
  it("the same bytes are taken and refused, and give the same text", () => {
    const text = fc.tuple(
      fc.constantFrom("a", "\ufeff", "%41", "a\ud800"),
      fc.string({ unit: "binary" }),
    );
    holds(
      fc.property(text, fc.uint8Array({ maxLength: 3 }), (parts, tail) => {
        for (const start of encodings(parts.join(""))) {
          for (
            const bytes of [
              start,
              start.subarray(0, -1),
              Buffer.concat([start, tail]),
            ]
          ) {
            assertEquals(
              withoutTextDecoder(() => outcomeOf(bytes)),
              outcomeOf(bytes),
            );
          }
        }
      }),
      500,
    );
  });

  it("a long text keeps every character", () => {
    const text = "a色🎨".repeat(50_000);
    for (const bytes of encodings(text)) {
      assertEquals(withoutTextDecoder(() => decodeText(bytes)), text);
    }
  });

  it("a palette and a history are read from a Buffer", () => {
    const palette = Buffer.from("2c2137 Rosé");
    const from = new MemoryStorage();
    const to = new MemoryStorage();
    new GameHistory("game", { storage: from }).save("2026-01-01", "色");
    const history = Buffer.from(
      exportHistory([new GameHistory("game", { storage: from })]),
    );
    withoutTextDecoder(() => {
      assertEquals(parsePalette(palette).colors[0].name, "Rosé");
      importHistory([new GameHistory("game", { storage: to })], history);
    });
    assertEquals(
      new GameHistory("game", { storage: to }).load("2026-01-01").entry.data,
      "色",
    );
  });
});

#!/usr/bin/env -S deno run -A
// Imports the costliest files of each kind that the limits allow, each in a
// process whose heap is 1 GB. It fails if one crashes or is refused.
import {
  addDays,
  GameHistory,
  importHistory,
  MemoryStorage,
} from "../../mod.ts";

const SIZE = 49_999_000;

/** Joined in batches, so that making a file takes less memory than importing it. */
function listOf(count: number, itemAt: (i: number) => string): string {
  const batches = [];
  for (let start = 0; start < count; start += 10_000) {
    const length = Math.min(10_000, count - start);
    batches.push(Array.from({ length }, (_, i) => itemAt(start + i)).join());
  }
  return batches.join();
}

/** A short text that differs for each number. */
function nameOf(i: number): string {
  const letters = [i % 40_000, Math.floor(i / 40_000)];
  return `"${String.fromCharCode(...letters.map((code) => 0x100 + code))}"`;
}

function fileOf(entries: string, unreadable = ""): string {
  return `{"format":"cumi-history","version":1,"games":[{"game":"g","entries":[${entries}],"unreadable":[${unreadable}]}]}`;
}

function winOf(data: string, date = "2026-01-01"): string {
  return `{"date":"${date}","won":true,"late":false,"data":${data}}`;
}

/** A loss inside a text, which is parsed twice, filled up with two-byte letters. */
function fileWithLoss(values: string): string {
  const filler = "€".repeat(SIZE - JSON.stringify(values).length);
  const text =
    `{"version":1.1,"won":false,"lost":true,"late":false,"data":["${filler}",${values}]}`;
  return fileOf("", JSON.stringify({ date: "2026-01-01", text }));
}

const FILES: Record<string, () => string> = {
  "empty objects": () =>
    fileWithLoss(`${"{},".repeat(3.99e6)}${"-0,".repeat(6.1e6)}0`),
  "numbered fields": () => fileWithLoss(`${'{"34":0},'.repeat(1.35e6)}0`),
  "sparse fields": () => fileWithLoss(`${'{"99":0},'.repeat(2.7e6)}0`),
  "one numbered object": () =>
    fileOf(winOf(`{${listOf(3.7e6, (i) => `"${i}":-0`)}}`)),
  "objects alike": () =>
    fileOf(winOf(`[${'{"":-0,"a":-0,"b":-0},'.repeat(2.2e6)}0]`)),
  "digits": () => fileWithLoss(`${"0,".repeat(24.9e6)}{}`),
  "boxed numbers": () => fileWithLoss(`${"-0,".repeat(16.6e6)}0`),
  "exponents": () => fileWithLoss(`${"1e20,".repeat(4.8e6)}0`),
  "one object": () =>
    fileWithLoss(`{${listOf(4e6, (i) => `${nameOf(i)}:-0`)}}`),
  "shapes": () =>
    fileWithLoss(
      listOf(92_000, (i) =>
        `{${
          listOf(43, (j) => `${nameOf(j > 0 ? 43 * i + j : i % 1000)}:-0`)
        }}`),
    ),
  "strings": () => fileOf(winOf(`[${listOf(9.9e6, nameOf)}]`)),
  "strings and numbered fields": () =>
    fileOf(winOf(`[${'{"34":0},'.repeat(1.18e6)}${listOf(7.8e6, nameOf)}]`)),
  "surrogates": () =>
    fileOf(winOf(`"${"\ud800".repeat(20.8e6)}${"€".repeat(29e6)}"`)),
  "days": () =>
    fileOf(listOf(880_000, (i) => winOf("0", addDays("0001-01-01", i)))),
  "unreadable days": () => fileOf("", listOf(1e6, () => '{"text":"{"}')),
};

function measure(name: string): void {
  const file = FILES[name]!();
  const start = performance.now();
  importHistory(new GameHistory("g", { storage: new MemoryStorage() }), file);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`${name}: ${file.length} characters in ${seconds} s`);
}

function measureInChild(name: string): void {
  const flags = "--v8-flags=--max-old-space-size=1000";
  const { success } = new Deno.Command(Deno.execPath(), {
    args: ["run", flags, import.meta.filename!, name],
    stdout: "inherit",
    stderr: "inherit",
  }).outputSync();
  if (!success) throw new Error(`The import of ${name} failed`);
}

if (Deno.args.length > 0) measure(Deno.args[0]!);
else Object.keys(FILES).forEach(measureInChild);

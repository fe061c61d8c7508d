// Runs a property, on the inputs that PROPERTY_SEED, PROPERTY_RUNS and PROPERTY_PATH choose.
import fc from "fast-check";
import { noteInJournal } from "../../_tools/shared/test_journal.ts";
import { runningTest } from "./bdd.ts";

function setting(variable, isValid, rule) {
  const text = Deno.env.get(variable);
  if (!text || isValid(text)) return text || undefined;
  throw new RangeError(
    `${variable} is ${JSON.stringify(text)}, expected ${rule}`,
  );
}

function readSettings() {
  const isSeed = (text) => /^-?\d+$/.test(text) && Number(text) === (text | 0);
  const isFactor = (text) => text > 0 && Number.isFinite(Number(text));
  const isPath = (text) => /^(\d+\/)?\d+(:\d+)*$/.test(text);
  return {
    seed: Number(
      setting("PROPERTY_SEED", isSeed, "a signed integer of 32 bits") ??
        20260220,
    ),
    factor: Number(setting("PROPERTY_RUNS", isFactor, "a number above 0") ?? 1),
    path: setting("PROPERTY_PATH", isPath, "what a failing property printed"),
  };
}

/** A test may hold several properties. A path like "2/5:0" is fast-check's, in its second. */
function pathIn(ordinal, path) {
  const [own, place = "1"] = path?.split("/").reverse() ?? [];
  return Number(place) === ordinal ? own : undefined;
}

function shortened(text) {
  return text.length <= 2000
    ? text
    : `${text.slice(0, 1000)} … ${text.slice(-1000)}`;
}

function replayCommand(test, ordinal, { seed, counterexamplePath }) {
  const place = ordinal === 1 ? "" : `${ordinal}/`;
  return `PROPERTY_SEED=${seed} PROPERTY_PATH=${place}${counterexamplePath} ${test.command()}`;
}

/** Checks a property. If it is asynchronous, so is this. */
export function holds(property, usualRuns = 100) {
  const test = runningTest;
  const ordinal = test.properties = (test.properties ?? 0) + 1;
  const { seed, factor, path: wholePath } = readSettings();
  const path = pathIn(ordinal, wholePath);
  const runs = path
    ? { path, numRuns: 1, endOnFailure: true }
    : { numRuns: Math.ceil(factor * usualRuns) };

  function report(details) {
    if (!details.failed) return;
    // With no counterexample, too many inputs failed `fc.pre`.
    if (!details.counterexample) {
      throw new Error(fc.defaultReportMessage(details));
    }
    const replay = replayCommand(test, ordinal, details);
    noteInJournal({ kind: "falsified", test: test.fullName, command: replay });
    throw new Error(
      `The property is false for ${
        shortened(fc.stringify(details.counterexample))
      }\n` +
        `To replay this case:\n\n${replay}\n`,
      { cause: details.errorInstance },
    );
  }

  const details = fc.check(property, { seed, ...runs });
  return property.isAsync() ? details.then(report) : report(details);
}

// std's `describe` and `it`, with two things that Deno lacks: a filter that can choose one
// `it`, and a way for a failing property to name its test. _tools/test.ts sets the filter.
import * as std from "@std/testing/bdd";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { matchesFilter } from "../../_tools/shared/filter.ts";
import { ROOT } from "../../_tools/shared/root.ts";
import { noteInJournal } from "../../_tools/shared/test_journal.ts";

const FILTER = Deno.env.get("TEST_FILTER");
const IS_REPLAY = Boolean(Deno.env.get("PROPERTY_PATH"));

/** The `describe` whose body is running: its full name, and what registers its members. */
let open;

/** The test that is running, if any: its full name, and what gives the command to run it. */
export let runningTest;

// Once `node:test` has a test, Deno passes over an error at the top of a module.
addEventListener("unhandledrejection", ({ reason }) => {
  if (!runningTest) Deno.test("the file loads", () => Promise.reject(reason));
});

/** The command that runs one test alone. `declared` is an error made where it was declared. */
function commandFor(fullName, declared) {
  const [url] = /file:\S+_test\.ts/.exec(declared.stack) ?? [];
  const file = url
    ? `${relative(ROOT, fileURLToPath(url)).replaceAll("\\", "/")} `
    : "";
  return `npm test -- ${file}--filter '${fullName.replaceAll("'", "'\\''")}'`;
}

function isChosen(fullName) {
  if (!FILTER) return true;
  // A path belongs to one test, and not to another whose name starts in the same way.
  return IS_REPLAY
    ? fullName.endsWith(FILTER)
    : matchesFilter(fullName, FILTER);
}

function fullNameOf(name) {
  return open ? `${open.fullName} ${name}` : name;
}

/** A suite is registered only once it is known to have a chosen test. */
function add(register) {
  if (open) open.members.push(register);
  else register();
}

export function describe(name, declare) {
  const outer = open;
  const suite = open = { fullName: fullNameOf(name), members: [] };
  try {
    declare();
  } finally {
    open = outer;
  }
  if (suite.members.length === 0) return;
  add(() =>
    std.describe(name, () => suite.members.forEach((register) => register()))
  );
}

export function it(name, test) {
  const fullName = fullNameOf(name);
  if (!isChosen(fullName)) return;
  if (FILTER) noteInJournal({ kind: "chosen", test: fullName });
  const declared = new Error();
  const command = () => commandFor(fullName, declared);
  add(() =>
    std.it(name, async () => {
      runningTest = { fullName, command };
      try {
        await test();
      } catch (error) {
        noteInJournal({ kind: "failed", test: fullName, command: command() });
        throw error;
      }
    })
  );
}

/** `it`, unless there is a reason to skip the test. The run ends with a list of those. */
export function itUnless(reason) {
  if (!reason) return it;
  return (name, test) => {
    const fullName = fullNameOf(name);
    if (!isChosen(fullName)) return;
    noteInJournal({ kind: "skipped", test: `${fullName} (${reason})` });
    add(() => std.it.skip(name, test));
  };
}

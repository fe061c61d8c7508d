// Runs the script on stdin in QuickJS, with a `print` function.
import { readFileSync } from "node:fs";
import { getQuickJS, shouldInterruptAfterDeadline } from "quickjs-emscripten";

/** A fault may be an endless loop, which should fail the run and not hold it up. */
const MAX_MS = 15 * 60_000;

const context = (await getQuickJS()).newContext();
context.runtime.setInterruptHandler(
  shouldInterruptAfterDeadline(Date.now() + MAX_MS),
);
const print = (text) => console.log(context.getString(text));
context.setProp(context.global, "print", context.newFunction("print", print));
context.unwrapResult(context.evalCode(readFileSync(0, "utf8")));

import { assertEquals } from "@std/assert";
import * as cumi from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { SIGNATURES, tagsOf } from "../support/signatures.ts";
import { warningsOf } from "../support/warnings.ts";
import { withOneBadPart } from "./bad_arguments.ts";
import {
  GOOD_ARGUMENTS,
  IMPLEMENTED_BY_CALLERS,
  INSTANCES,
  OTHER_BAD_ARGUMENTS,
} from "./calls.ts";

async function call(name, args) {
  if (name.startsWith("new ")) return new cumi[name.slice(4)](...args);
  const [owner, member] = name.split(/[.#]/);
  if (name.includes(".")) return cumi[owner][member](...args);
  if (!(owner in INSTANCES)) return await cumi[owner](...args);
  const instance = INSTANCES[owner]();
  try {
    return member ? instance[member](...args) : instance(...args);
  } finally {
    instance.dispose?.();
  }
}

/** Bad options may cause a warning, or leave a history to write to `localStorage`. */
async function leavingNoTrace(work) {
  const real = Object.getOwnPropertyDescriptor(globalThis, "localStorage");
  delete globalThis.localStorage;
  let result;
  try {
    await warningsOf(async () => result = await work());
  } finally {
    if (real) Object.defineProperty(globalThis, "localStorage", real);
  }
  return result;
}

/** By the name of each class of error, a message that came with it. */
async function errorsOf(name) {
  const badArguments = [
    ...withOneBadPart(GOOD_ARGUMENTS[name]),
    ...OTHER_BAD_ARGUMENTS[name] ?? [],
  ];
  const errors = {};
  for (const args of badArguments) {
    await call(name, args).catch((error) => {
      errors[error.constructor.name] ??= error.message;
    });
  }
  return errors;
}

/** Whether a key of the last argument is refused when it is written in capitals. */
async function refusesMisspelling(name) {
  const args = GOOD_ARGUMENTS[name];
  if (args.at(-1).constructor !== Object) return false;
  for (const [key, value] of Object.entries(args.at(-1))) {
    const { [key]: _spelledRightly, ...others } = args.at(-1);
    const options = { ...others, [key.toUpperCase()]: value };
    const outcome = await call(name, args.with(-1, options))
      .catch((error) => error);
    if (outcome instanceof TypeError && /option's name/.test(outcome.message)) {
      return true;
    }
  }
  return false;
}

function needsArguments(name, signatures) {
  return !IMPLEMENTED_BY_CALLERS.some((prefix) => name.startsWith(prefix)) &&
    signatures.some((signature) =>
      signature.params?.length > 0 || tagsOf(signature, "throws").length > 0
    );
}

describe("@throws", () => {
  it("is tried for everything that takes an argument", () => {
    const names = [...SIGNATURES.keys()]
      .filter((name) => needsArguments(name, SIGNATURES.get(name)));
    assertEquals(Object.keys(GOOD_ARGUMENTS).sort(), names.sort());
  });

  for (const [name, goodArguments] of Object.entries(GOOD_ARGUMENTS)) {
    it(`names the errors of ${name}, and no others`, async () => {
      await call(name, goodArguments);
      const errors = await leavingNoTrace(() => errorsOf(name));
      for (const signature of SIGNATURES.get(name)) {
        const named = tagsOf(signature, "throws")
          .map(({ tsType }) => tsType?.repr);
        assertEquals(
          named.sort(),
          Object.keys(errors).sort(),
          `${name} names [${named}], and throws ${Deno.inspect(errors)}`,
        );
      }
    });
  }

  it("speaks of a misspelled option wherever one is refused, and nowhere else", async () => {
    for (const name of Object.keys(GOOD_ARGUMENTS)) {
      const isRefused = await leavingNoTrace(() => refusesMisspelling(name));
      for (const signature of SIGNATURES.get(name)) {
        const isSaid = tagsOf(signature, "throws")
          .some(({ doc }) => /name\s+looks\s+misspelled/.test(doc));
        assertEquals(isSaid, isRefused, name);
      }
    }
  });
});

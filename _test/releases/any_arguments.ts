// Writes a program that calls every function, constructor and method of a release with
// arguments of type `any`, as a worker's messages are, both there and in today's source.
import { assert } from "@std/assert";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "../../_tools/shared/commands.ts";

/** Each list of `any` that some signatures allow, like "x, x". */
function argumentLists(signatures) {
  const counts = new Set(signatures.flatMap(({ params = [] }) => {
    const required = params.filter(({ kind, optional }) =>
      !optional && kind !== "assign" && kind !== "rest"
    ).length;
    return params.map((_, i) =>
      i + 1
    ).filter((count) => count > required)
      .concat(required);
  }));
  return [...counts].map((count) => Array(count).fill("x").join(", "));
}

/** The calls of a class, each written with `$` for the library. */
function callsOfClass(name, { constructors = [{}], methods = [] }) {
  const instances = argumentLists(constructors).map((list) =>
    `new $.${name}(${list})`
  );
  const open = methods.filter(({ accessibility, kind }) =>
    !accessibility && kind === "method"
  );
  return instances.concat(open.flatMap((method) => {
    const owner = method.isStatic ? `$.${name}` : instances[0];
    return argumentLists([method.def ?? method.functionDef]).map((list) =>
      `${owner}.${method.name}(${list})`
    );
  }));
}

function callsIn(folder) {
  const { nodes } = JSON.parse(
    run(Deno.execPath(), ["doc", "--json", "mod.ts"], { cwd: folder }),
  );
  const calls = Object.values(nodes)[0].symbols.flatMap((
    { name, declarations },
  ) =>
    declarations.flatMap(({ kind, def }) => {
      if (kind === "class") return callsOfClass(name, def);
      if (kind !== "function") return [];
      return argumentLists([def]).map((list) => `$.${name}(${list})`);
    })
  );
  assert(calls.length > 100, "The release's exports were not found");
  return [...new Set(calls)];
}

/**
 * The program compiles if each of today's results is assignable to the release's. Those
 * that `hasUpgradeStep` names must not be, unless they go straight to where they are used.
 */
export function writeAnyArguments(folder, hasUpgradeStep) {
  const lines = callsIn(folder).map((call) => {
    const [old, now] = ["released", "today"].map((library) =>
      call.replace("$", library)
    );
    const start = `{ const old = ${old}; const now = ${now};`;
    if (!hasUpgradeStep(call)) {
      return `${start} now satisfies Public<typeof old>; }`;
    }
    return `${start} ${now} satisfies typeof old;
      // @ts-expect-error: docs/upgrading.md has the step
      now satisfies Public<typeof old>; }`;
  });
  const file = join(folder, "any_arguments.ts");
  Deno.writeTextFileSync(
    file,
    `import * as released from "./mod.ts";
    import * as today from "${pathToFileURL(resolve("mod.ts"))}";
    declare const x: any;
    // Without private members, which would tell two copies of one class apart.
    type Public<T> = 0 extends 1 & T ? any : unknown extends T ? unknown
      : T extends (...list: never[]) => infer Result ? (...list: any[]) => Public<Result>
      : T extends ArrayBufferView | Date | Map<any, any> | Promise<any> ? T
      : T extends object ? { [Key in keyof T]: Public<T[Key]> } : T;
    ${lines.join("\n")}\n`,
  );
  return file;
}

// Lint rules for library code: portable arithmetic, built-ins that work on every engine,
// imports that point one way, state that survives bundlers, and no printing.
import { dirname, relative, resolve } from "node:path";

const ROOT = resolve(import.meta.dirname!, "../..");

const KIT = ["puzzle/day", "puzzle/history", "puzzle/share"];
const COLOR = ["color", "puzzle/_color.ts"];

/** What each part may import, besides itself and `_internal`. "" is the top level. */
const MAY_IMPORT: Record<string, string[]> = {
  "_internal": [],
  "": [],
  "distribution": [],
  "color": [],
  "puzzle/_color.ts": ["color"],
  "puzzle/day": [""],
  "puzzle/history": ["puzzle/day"],
  "puzzle/share": [],
  "puzzle/recipe": ["", ...COLOR, ...KIT],
  "puzzle/schedule": ["", ...COLOR, ...KIT, "puzzle/recipe"],
  "puzzle/classic": ["", ...COLOR, ...KIT, "puzzle/recipe"],
};

/** From the bottom up. Each part of color/ imports only itself and lower floors. */
const COLOR_FLOORS = [
  ["types.ts"],
  ["_checks.ts"],
  ["space"],
  ["css"],
  ["read"],
  ["difference", "mix", "write"],
  ["palette"],
  ["mod.ts"],
];

/** These only gather exports. */
const ENTRIES = ["mod.ts", "puzzle/mod.ts"];

/** The members of `Math` that give the same bits on every engine. */
const EXACT_MATH = new Set(
  "abs ceil clz32 floor fround imul max min round sign sqrt trunc PI LN2"
    .split(" "),
);

function segmentsOf(path: string): string[] {
  return relative(ROOT, resolve(ROOT, path)).split(/[\\/]/);
}

function partOf(path: string): string {
  const [top, next] = segmentsOf(path);
  if (next === undefined) return "";
  return top === "puzzle" ? `puzzle/${next}` : top!;
}

function isLibrary(path: string): boolean {
  const part = partOf(path);
  return part in MAY_IMPORT || part.startsWith("puzzle/");
}

function mayImportWithinColor(file: string, target: string): boolean {
  const [from, to] = [file, target].map((path) => segmentsOf(path)[1]!);
  const floorOf = (part: string): number =>
    COLOR_FLOORS.findIndex((floor) => floor.includes(part));
  return to === from || (floorOf(to!) >= 0 && floorOf(to!) < floorOf(from!));
}

function mayImport(file: string, specifier: string): boolean {
  if (!specifier.startsWith(".")) return false;
  const target = resolve(ROOT, dirname(file), specifier);
  const from = partOf(file);
  const to = partOf(target);
  if (ENTRIES.includes(segmentsOf(target).join("/"))) return false;
  if (from === "color" && to === "color") {
    return mayImportWithinColor(file, target);
  }
  if (to === from || to === "_internal") return true;
  const isPrivate = segmentsOf(target).at(-1)!.startsWith("_");
  if (to === "color" && isPrivate) return from === "puzzle/_color.ts";
  return MAY_IMPORT[from]?.includes(to) ?? false;
}

function memberName(node: Deno.lint.MemberExpression): string | undefined {
  if (node.property.type === "Literal") return String(node.property.value);
  return node.computed ? undefined : (node.property as { name: string }).name;
}

function isBigIntLiteral(node: Deno.lint.Node): boolean {
  return node.type === "Literal" && "bigint" in node;
}

const portable: Deno.lint.Rule = {
  create(context): Deno.lint.LintVisitor {
    if (!isLibrary(context.filename)) return {};
    const report = (node: Deno.lint.Node, what: string): void =>
      context.report({
        node,
        message: `${what} is not the same on every engine`,
        hint: "Portable arithmetic is in _internal/math/math.ts",
      });
    const checkPower = (
      node: Deno.lint.BinaryExpression | Deno.lint.AssignmentExpression,
    ): void => {
      if (!node.operator.startsWith("**")) return;
      if (isBigIntLiteral(node.left) || isBigIntLiteral(node.right)) return;
      report(node, "** on numbers");
    };
    return {
      BinaryExpression: checkPower,
      AssignmentExpression: checkPower,
      Identifier(node): void {
        const { name, parent } = node;
        if (/^(Deno|process|localeCompare|toLocale\w*)$/.test(name)) {
          report(node, name);
        }
        if (name !== "Math") return;
        // Any other use of `Math`, such as an alias, could hide a call.
        const member = parent.type === "MemberExpression" && memberName(parent);
        if (!member || !EXACT_MATH.has(member)) {
          report(node, member ? `Math.${member}` : "Math, used indirectly,");
        }
      },
    };
  },
};

const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;

/** Whether an expression is plainly an iterator, a Set or a Map, and so has no length. */
function isIterable(node: Deno.lint.Node | undefined): boolean {
  if (node?.type === "NewExpression") {
    return /^(Set|Map)$/.test(nameOf(node.callee));
  }
  return node?.type === "CallExpression" &&
    node.callee.type === "MemberExpression" &&
    nameOf(node.callee.object) !== "Object" &&
    /^(keys|values|entries|matchAll)$/.test(memberName(node.callee) ?? "");
}

function nameOf(node: Deno.lint.Node): string {
  return node.type === "Identifier" ? node.name : "";
}

const soundBuiltins: Deno.lint.Rule = {
  create(context): Deno.lint.LintVisitor {
    if (!isLibrary(context.filename)) return {};
    const reportEmpty = (node: Deno.lint.Node): void =>
      context.report({
        node,
        message:
          "On Hermes, a typed array that is made from an iterable is empty",
        hint: "Give the constructor a length or an array",
      });
    return {
      MemberExpression(node): void {
        const [owner, member] = [nameOf(node.object), memberName(node) ?? ""];
        // Types are not known here, so `from` is refused whatever it is given.
        if (TYPED_ARRAY.test(owner) && member === "from") reportEmpty(node);
        if (owner === "BigInt" && member === "asUintN") {
          context.report({
            node,
            message: "On QuickJS, BigInt.asUintN can give a negative number",
            hint: "Mask the bits with &",
          });
        }
      },
      NewExpression(node): void {
        const isTyped = TYPED_ARRAY.test(nameOf(node.callee));
        if (isTyped && isIterable(node.arguments[0])) reportEmpty(node);
      },
    };
  },
};

const quiet: Deno.lint.Rule = {
  create(context): Deno.lint.LintVisitor {
    if (!isLibrary(context.filename)) return {};
    return {
      Identifier(node): void {
        if (node.name !== "console") return;
        context.report({
          node,
          message: "The library prints only the warnings that its manual lists",
          hint: "They are in _internal/check/slips.ts",
        });
      },
    };
  },
};

const layers: Deno.lint.Rule = {
  create(context): Deno.lint.LintVisitor {
    const file = context.filename;
    if (!isLibrary(file) || ENTRIES.includes(segmentsOf(file).join("/"))) {
      return {};
    }
    const check = (node: { source: Deno.lint.StringLiteral | null }): void => {
      if (!node.source || mayImport(file, node.source.value)) return;
      context.report({
        node: node.source,
        message: `This layer may not import ${node.source.value}`,
      });
    };
    return {
      ImportDeclaration: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

const noPrivateNames: Deno.lint.Rule = {
  create(context): Deno.lint.LintVisitor {
    if (!isLibrary(context.filename)) return {};
    return {
      PrivateIdentifier(node): void {
        context.report({
          node,
          message: "A #private name is slow once lowered, and fails in a Proxy",
          hint: "Keep state as _internal/hidden.ts does",
        });
      },
    };
  },
};

const plugin: Deno.lint.Plugin = {
  name: "cumi",
  rules: {
    portable,
    "sound-builtins": soundBuiltins,
    layers,
    "no-private-names": noPrivateNames,
    quiet,
  },
};
export default plugin;

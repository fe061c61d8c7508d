// Lint rules for library code: portable arithmetic, and imports that point one way.
import { dirname, relative, resolve } from "node:path";

const ROOT = resolve(import.meta.dirname!, "..");

/** A folder may import its own layer and lower ones. "" is the top level. */
const LAYERS: Record<string, number> = {
  _internal: 0,
  "": 1,
  distribution: 1,
  color: 1,
  puzzle: 2,
};

/** The members of `Math` that give the same bits on every engine. */
const EXACT_MATH = new Set(
  "abs ceil clz32 floor fround imul max min round sign sqrt trunc PI LN2"
    .split(" "),
);

function topFolder(path: string): string {
  const parts = relative(ROOT, resolve(ROOT, path)).split(/[\\/]/);
  return parts.length > 1 ? parts[0]! : "";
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
    if (!(topFolder(context.filename) in LAYERS)) return {};
    const report = (node: Deno.lint.Node, what: string): void =>
      context.report({
        node,
        message: `${what} is not the same on every engine`,
        hint: "Portable arithmetic is in _internal/math.ts",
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

const layers: Deno.lint.Rule = {
  create(context): Deno.lint.LintVisitor {
    const from = topFolder(context.filename);
    const file = resolve(ROOT, context.filename);
    if (!(from in LAYERS) || file === resolve(ROOT, "mod.ts")) return {};
    const mayImport = (specifier: string): boolean => {
      if (!specifier.startsWith(".")) return false;
      const to = topFolder(resolve(dirname(file), specifier));
      return to === from || (LAYERS[to] ?? Infinity) < LAYERS[from]!;
    };
    const check = (node: { source: Deno.lint.StringLiteral | null }): void => {
      if (!node.source || mayImport(node.source.value)) return;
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

const plugin: Deno.lint.Plugin = { name: "cumi", rules: { portable, layers } };
export default plugin;

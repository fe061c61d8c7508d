// The library's exports and their signatures, with their JSDoc, as `deno doc` reads them.
import { runDeno } from "../../_tools/shared/commands.ts";

const ENTRY = import.meta.resolve("../../mod.ts");

export const SYMBOLS =
  JSON.parse(runDeno("doc", "--json", ENTRY)).nodes[ENTRY].symbols;

const isPublic = ({ accessibility }) => !accessibility;

/** A property or a type alias has a signature if its type is that of a function. */
function signaturesOfType(name, jsDoc, type) {
  return type?.kind === "fnOrConstructor"
    ? [{ name, jsDoc, params: type.value.params }]
    : [];
}

function signaturesOfMembers(owner, { constructors, methods, properties }) {
  return [
    ...(constructors ?? []).map((each) => ({ ...each, name: `new ${owner}` })),
    ...(methods ?? []).filter(isPublic).filter(({ kind }) => kind === "method")
      .map((method) => ({
        ...method,
        ...method.functionDef,
        name: `${owner}${method.isStatic ? "." : "#"}${method.name}`,
      })),
    ...(properties ?? []).filter(isPublic).flatMap(({ name, jsDoc, tsType }) =>
      signaturesOfType(`${owner}#${name}`, jsDoc, tsType)
    ),
  ];
}

function signaturesOf(name, { kind, jsDoc, def }) {
  if (kind === "function") return [{ ...def, name, jsDoc }];
  if (kind === "typeAlias") return signaturesOfType(name, jsDoc, def.tsType);
  return signaturesOfMembers(name, def);
}

function readSignatures() {
  const all = SYMBOLS.flatMap(({ name, declarations }) =>
    declarations.flatMap((declaration) => signaturesOf(name, declaration))
  );
  const byName = Map.groupBy(all, ({ name }) => name);
  for (const signatures of byName.values()) {
    // Callers cannot see the implementation that follows a list of overloads.
    if (signatures.length > 1) signatures.pop();
  }
  return byName;
}

/** By names like `toRgb`, `new Lcg`, `Lcg.fromSeed` and `Lcg#advance`. */
export const SIGNATURES = readSignatures();

export const OVERLOADED = [...SIGNATURES]
  .filter(([, signatures]) => signatures.length > 1);

export function tagsOf({ jsDoc }, kind) {
  return (jsDoc?.tags ?? []).filter((tag) => tag.kind === kind);
}

// An editor shows only the comment of the signature that it chose, and does not follow
// `@inheritDoc`. So each signature of an overloaded function needs the whole text.

export const MARK =
  "// `deno task generate` copies this comment from the unmarked signature. Edit that one.\n";

/** A doc comment with the line comment before it, if any, and the signature after it. */
const SIGNATURE =
  /(?<note>\/\/.*\n)?(?<comment>^ *\/\*\*(?:(?!\*\/)[^])*\*\/\n)(?<code> *(?:export function |static )?(?<name>\w+)[(<][^]*?[;{]\n)/gm;

/** A `@param` tag, with the lines that continue it. */
const PARAMETER = /^ *\* @param (\w+).*\n(?: *\* [^@\n].*\n)*/gm;

type Signature = Record<"note" | "comment" | "code" | "name", string>;

function originalOf(name: string, signatures: Signature[]): string {
  const originals = signatures
    .filter((each) => each.name === name && each.note !== MARK);
  if (originals.length !== 1) {
    throw new Error(
      `${name} has ${originals.length} unmarked signatures with a comment, expected 1`,
    );
  }
  return originals[0]!.comment;
}

/** Rewrites each marked comment, without the parameters that its signature lacks. */
export function withCopiedHelp(source: string): string {
  const signatures = [...source.matchAll(SIGNATURE)]
    .map(({ groups }) => groups as Signature);
  return source.replace(SIGNATURE, (whole, note, _comment, code, name) => {
    if (note !== MARK) return whole;
    const comment = originalOf(name, signatures).replace(
      PARAMETER,
      (tag, parameter) =>
        new RegExp(`\\b${parameter}\\??:`).test(code) ? tag : "",
    );
    return note + comment + code;
  });
}

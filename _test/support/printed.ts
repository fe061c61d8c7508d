// Compares what an example in the manual prints with what its comments say.
import { assert, assertEquals } from "@std/assert";

/** A result ends a line of code, or follows one with no blank line between. */
const RESULTS = /(?<=[;}])(?: \/\/.*|\n *\/\/.*)+/g;

/** An example that starts with a file's name is a module for others to import. */
const FILE_NAME = /^\/\/ \w+\.[jt]s\n/;

/** Node and Deno differ in quotes, in line breaks, and in the last comma of a list. */
function plain(text) {
  return text.replaceAll("'", '"').replace(/\s+/g, " ")
    .replace(/(?<=[[{]) |,? (?=[\]}])/g, "").trim();
}

export function assertPrints({ code, place }, printed) {
  const comments = (code.match(RESULTS) ?? []).join("");
  const expected = plain(comments.replace(/(?<=\s)\/\//g, ""));
  assert(expected || FILE_NAME.test(code), `${place} shows no result`);

  // "…]" stands for the rest of a long list.
  const pattern = expected.split("…]").map(RegExp.escape).join("[^\\]]+\\]");
  if (!new RegExp(`^${pattern}$`).test(plain(printed))) {
    assertEquals(plain(printed), expected, `${place} prints something else`);
  }
}

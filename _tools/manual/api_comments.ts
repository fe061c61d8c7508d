// Changes to what TypeDoc read, before it writes the pages.
import {
  type Comment,
  type ProjectReflection,
  ReflectionFlag,
  type SignatureReflection,
} from "typedoc";

/** TypeDoc would give each error a heading, and would not name it. */
function listErrors(comment: Comment): void {
  const tags = comment.getTags("@throws");
  const [first] = tags;
  if (!first) return;
  first.content = tags.flatMap(({ typeAnnotation, content }) => {
    const name = typeAnnotation ? `**${typeAnnotation.slice(1, -1)}.** ` : "";
    return [{ kind: "text" as const, text: `\n\n${name}` }, ...content];
  });
  comment.blockTags = comment.blockTags
    .filter((tag) => tag === first || !tags.includes(tag));
}

export function adaptComments(project: ProjectReflection): void {
  for (const { comment } of Object.values(project.reflections)) {
    if (!comment) continue;
    const texts = [
      comment.summary,
      ...comment.blockTags.map((tag) => tag.content),
    ];
    // TypeDoc would not follow JSR's `Class.prototype.method`.
    for (const part of texts.flat()) {
      if (part.kind === "inline-tag") {
        part.text = part.text.replace(".prototype", "");
      }
    }
    listErrors(comment);
  }
}

function inputTypeOf({ parameters }: SignatureReflection): string {
  return String(parameters?.[0]?.type);
}

/**
 * Many functions have a second overload that only adds or drops the options, so that
 * they suit `map`. A reader needs one, in which a parameter is optional if either
 * overload does without it.
 */
export function joinOverloads(project: ProjectReflection): void {
  // A method's overloads differ in their types, but share one comment.
  for (const { children = [] } of project.children!) {
    for (const { signatures = [] } of children) {
      for (const later of signatures.slice(1)) later.comment = undefined;
    }
  }
  for (const { signatures = [] } of project.children!) {
    const [first, second] = signatures;
    if (!first || !second) continue;
    if (inputTypeOf(first) !== inputTypeOf(second)) continue;
    const overloads = [first.parameters!, second.parameters!];
    first.parameters = [
      ...first.parameters!,
      ...second.parameters!.slice(first.parameters!.length),
    ];
    for (const [i, parameter] of first.parameters.entries()) {
      const isOptional = overloads.some((each) =>
        each[i]?.flags.isOptional ?? true
      );
      parameter.setFlag(ReflectionFlag.Optional, isOptional);
    }
    signatures.splice(1, 1);
  }
}

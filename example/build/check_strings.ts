// A string that is missing or cannot be filled in stops the build, with its name. If
// it is missing because it is newer than the strings, the build only warns.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ADDED_STRINGS } from "../rules/added_strings.ts";
import type { Message, Sections, Settings } from "../rules/types.ts";
import { ENGLISH } from "../strings.ts";

/** Whole numbers up to this meet every plural form that a player will. */
const MAX_COUNT = 200;

export function checkStrings(
  { language = "en", strings = ENGLISH }: Settings,
  { online }: { online: boolean },
): void {
  const plurals = new Intl.PluralRules(language);
  const categories = new Set<Intl.LDMLPluralRule>(["other"]);
  for (let count = 0; count <= MAX_COUNT; count++) {
    categories.add(plurals.select(count));
  }
  const needed = namesNeeded(online);
  const lacking = namesIn(ADDED_STRINGS).filter((name) =>
    needed.has(name) && lookUp(strings, name) === undefined
  );
  const faults = [...needed].flatMap((name) => {
    if (lacking.includes(name)) return [];
    const english = lookUp(ADDED_STRINGS, name) ?? lookUp(ENGLISH, name);
    const fault = faultOf(lookUp(strings, name), english, [...categories]);
    return fault ? [`${name} ${fault}`] : [];
  });
  if (faults.length > 0) {
    throw new Error(`In the strings for "${language}": ${faults.join("; ")}`);
  }
  if (lacking.length > 0) {
    const names = lacking.join(", ");
    console.warn(
      `The strings for "${language}" lack these texts, which will be shown as they are in rules/added_strings.ts, in English: ${names}`,
    );
  }
}

function namesIn(strings: Sections): string[] {
  return Object.entries(strings).flatMap(([section, messages = {}]) =>
    Object.keys(messages).map((name) => `${section}.${name}`)
  );
}

/** Those in strings.ts, and those that the code asks for, in case one was deleted. */
function namesNeeded(online: boolean): Set<string> {
  const listed = [ENGLISH, ADDED_STRINGS].flatMap(namesIn)
    .filter((name) => online || !name.startsWith("online."));
  const folders = [
    "build",
    "page",
    "rules",
    ...online ? ["online", "server"] : [],
  ];
  const used = folders.flatMap((name) => {
    const folder = join(import.meta.dirname!, "..", name);
    return readdirSync(folder, { encoding: "utf8", recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .flatMap((file) =>
        readFileSync(join(folder, file), "utf8")
          .match(/(?<=\bTEXT\.)\w+\.\w+/g) ?? []
      );
  });
  return new Set([...listed, ...used]);
}

function lookUp(strings: Sections, path: string): Message | undefined {
  const [section, name] = path.split(".");
  return strings?.[section!]?.[name!];
}

function faultOf(
  message: Message | undefined,
  english: Message | undefined,
  categories: Intl.LDMLPluralRule[],
): string | undefined {
  if (!message) return "is missing";
  if (typeof message === "object") {
    if (typeof english === "string") return "should be one text";
    const absent = categories.find((category) => !isText(message[category]));
    if (absent) return `is missing its plural form "${absent}"`;
  } else if (!isText(message)) return "is missing";
  const known = blanksOf(english ?? message);
  const unknown = blanksOf(message).find((blank) => !known.includes(blank));
  if (unknown) {
    return `has the blank ${unknown}, expected ${known.join(" or ") || "none"}`;
  }
}

function isText(value: unknown): boolean {
  return typeof value === "string" && value.trim() !== "";
}

function blanksOf(message: Message): string[] {
  const forms = typeof message === "string"
    ? [message]
    : Object.values(message);
  return [...new Set(forms.join().match(/\{[^{}]*\}/g))];
}

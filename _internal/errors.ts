// Every message reads "Cannot <action>: <subject> is <value>, expected <rule>".

const SHOWN_LENGTH = 80;

/** A value as a message shows it: quoted if text, and never long. */
export function show(value: unknown): string {
  let text: string;
  try {
    text = typeof value === "string" || typeof value === "object"
      ? JSON.stringify(value)
      : String(value);
  } catch {
    text = "an object";
  }
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}

/** Throws for a wrong value, or for whatever `Kind` stands for. */
export function refuse(
  action: string,
  subject: string,
  value: unknown,
  expected: string,
  Kind: new (message: string) => Error = RangeError,
): never {
  throw new Kind(
    `Cannot ${action}: ${subject} is ${show(value)}, expected ${expected}`,
  );
}

/** Throws a `RangeError` for a wrong number, a `TypeError` for a non-number. */
export function refuseNumber(
  action: string,
  subject: string,
  value: unknown,
  expected: string,
): never {
  const isNumeric = typeof value === "number" || typeof value === "bigint";
  refuse(action, subject, value, expected, isNumeric ? RangeError : TypeError);
}

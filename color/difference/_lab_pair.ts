import { checkLab } from "../_checks.ts";
import type { Lab } from "../types.ts";

type LibraryLab =
  & Lab
  & Partial<Record<"spaceId" | "displayable" | "alpha", unknown>>;

/** A formula needs only that both colors have one white, so D50 will do. */
export function checkLabPair(first: Lab, second: Lab): void {
  checkLab(withoutLibrary(first));
  checkLab(withoutLibrary(second));
}

function withoutLibrary(color: LibraryLab): Lab {
  if ((color?.spaceId ?? color?.displayable) === undefined) return color;
  const { l, a, b, alpha } = color;
  return { l, a, b, alpha } as Lab;
}

import { checkText } from "../../_internal/check/checks.ts";
import { isIndex } from "../../_internal/check/options.ts";

/**
 * The parts of `navigator` that {@linkcode shareOrCopy} uses.
 *
 * @category Sharing
 */
export interface ShareTarget {
  /** The Web Share API. */
  share?(data: { text: string }): Promise<void>;
  /** Whether sharing is allowed here. */
  canShare?(data: { text: string }): boolean;
  /** The Clipboard API. */
  clipboard?: { writeText(text: string): Promise<void> };
}

/**
 * What came of {@linkcode shareOrCopy}.
 *
 * - `"shared"`: the share sheet took the text.
 * - `"copied"`: sharing is missing, not allowed or failed, so the text is on the
 *   clipboard.
 * - `"canceled"`: nothing happened.
 * - `"failed"`: neither way worked.
 *
 * @category Sharing
 */
export type ShareOutcome = "shared" | "copied" | "canceled" | "failed";

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * Opens the device's share sheet or, if that is missing or fails, copies the whole
 * text. Call it from a click.
 *
 * `"canceled"` means that nothing happened: the player closed the sheet, a sheet
 * was open already, or the device has nothing to share to. Browsers report the
 * first and the last alike, so offer a way to copy as well.
 *
 * Browsers allow sharing and copying only in response to the player's action. Some
 * refuse to copy after a failed share, because the attempt has used up the click.
 *
 * @example Without Web Share
 * ```ts
 * import { shareOrCopy } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const clipboard = { writeText: () => Promise.resolve() };
 * assertEquals(await shareOrCopy("CUMI #51", { clipboard }), "copied");
 * ```
 *
 * @param text What to share.
 * @returns What happened. After `"failed"`, show the text to copy by hand.
 * @throws {TypeError} If the text is not a string. The promise rejects with it.
 * @category Sharing
 */
export function shareOrCopy(text: string): Promise<ShareOutcome>;
/**
 * Opens the device's share sheet or, if that is missing or fails, copies the whole
 * text. Call it from a click.
 *
 * `"canceled"` means that nothing happened: the player closed the sheet, a sheet
 * was open already, or the device has nothing to share to. Browsers report the
 * first and the last alike, so offer a way to copy as well.
 *
 * Browsers allow sharing and copying only in response to the player's action. Some
 * refuse to copy after a failed share, because the attempt has used up the click.
 *
 * @example Without Web Share
 * ```ts
 * import { shareOrCopy } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const clipboard = { writeText: () => Promise.resolve() };
 * assertEquals(await shareOrCopy("CUMI #51", { clipboard }), "copied");
 * ```
 *
 * @param text What to share.
 * @param target What shares and copies. Defaults to `navigator`.
 * @returns What happened. After `"failed"`, show the text to copy by hand.
 * @throws {TypeError} If the text is not a string. The promise rejects with it.
 * @category Sharing
 */
export function shareOrCopy(
  text: string,
  target?: ShareTarget,
): Promise<ShareOutcome>;
export async function shareOrCopy(
  text: string,
  target: ShareTarget = globalThis.navigator as ShareTarget,
): Promise<ShareOutcome> {
  checkText("share", "the text", text);
  if (isIndex(target)) return await shareOrCopy(text);
  // A missing API throws like a failing one, and gets the same fallback.
  try {
    // Asked first, because `share` uses up the click that the clipboard needs.
    if (target.canShare?.({ text }) !== false) {
      await target.share!({ text });
      return "shared";
    }
  } catch (error) {
    const name = (error as Error)?.name;
    if (name === "AbortError" || name === "InvalidStateError") {
      return "canceled";
    }
  }
  try {
    await target.clipboard!.writeText(text);
    return "copied";
  } catch {
    return "failed";
  }
}

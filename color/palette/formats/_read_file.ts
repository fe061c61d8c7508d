// Tells a palette's format by its content, and hands it to that format's reader.
import { decodeText, encodingOf } from "../../../_internal/check/text_file.ts";
import { ASE_SIGNATURE, readAse } from "./_ase.ts";
import { isGimp, readGimp } from "./_gimp.ts";
import { readHex } from "./_hex.ts";
import { isJasc, readJasc } from "./_jasc.ts";
import { isJson, readJson } from "./_json.ts";
import { isPaintNet, readPaintNet } from "./_paint_net.ts";
import { linesOf, type PaletteFile, refuseFile } from "./_palette_file.ts";
import { hasSignature, refuseUnreadFormat } from "./_unread.ts";

/** The bytes 0x80 to 0x9f in Windows-1252. The others are their own code points. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function readFile(content: string | Uint8Array): PaletteFile {
  if (typeof content === "string") return readText(content);
  if (hasSignature(content, ASE_SIGNATURE)) return readAse(content);
  try {
    return readText(textOf(content));
  } catch (error) {
    refuseUnreadFormat(content);
    throw error;
  }
}

function readText(text: string): PaletteFile {
  if (text.startsWith(ASE_SIGNATURE)) {
    refuseFile(
      "is an Adobe .ase that was read as text",
      "its bytes, straight from the file",
    );
  }
  const lines = linesOf(text);
  if (isGimp(lines)) return readGimp(lines);
  if (isJasc(lines)) return readJasc(lines);
  if (isJson(lines)) return readJson(text, lines);
  if (isPaintNet(lines)) return readPaintNet(lines);
  return readHex(lines);
}

function textOf(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch {
    const isMarked = encodingOf(bytes) !== "utf-8" ||
      hasSignature(bytes, "\xef\xbb\xbf");
    if (isMarked) {
      refuseFile(
        "is cut off, or is not text in UTF-8 or UTF-16",
        "a whole palette saved as either",
      );
    }
    // Only names and comments go beyond ASCII, so a wrong guess harms no color.
    return Array.from(
      bytes,
      (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte),
    ).join("");
  }
}

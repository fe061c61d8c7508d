// Files as their programs wrote them. They are not ours to distribute.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { deltaE, mapToPalette, parsePalette } from "../../../mod.ts";
import { describe } from "../../support/bdd.ts";
import { times } from "../../support/common.ts";
import { hexesOf } from "./files.ts";
import { outsideData } from "../../support/outside_data.ts";

const [folder, itWithFiles] = outsideData("PALETTES_DATA");
const read = (name) => Deno.readFileSync(`${folder}/${name}`);

describe("real palette files", () => {
  itWithFiles("give Nord's .ase the colors of its .aco", () => {
    // After a header of 4 bytes, each color is a space and four 16-bit channels.
    const aco = read("nord.aco");
    const { name, colors } = parsePalette(read("nord.ase"));
    assertEquals(name, "nord");
    assertEquals(
      colors,
      times(16, (i) => ({
        name: `nord${i}`,
        value: { r: aco[10 * i + 6], g: aco[10 * i + 8], b: aco[10 * i + 10] },
      })),
    );
  });

  itWithFiles(
    "give Solarized's Lab swatches about the colors of its .act",
    () => {
      const act = read("solarized.act");
      const { colors } = parsePalette(read("solarized.ase"));
      assertEquals(colors.length, 16);
      colors.forEach(({ name, value }, i) => {
        const [r, g, b] = act.subarray(3 * i);
        assert(deltaE(value, { r, g, b }) < 1, name);
      });
    },
  );

  itWithFiles("give DawnBringer's colors from two programs' .pal", () => {
    const gale = hexesOf(read("db16_v1.graphicsgale.pal"));
    const grafx = hexesOf(read("DawnBringer16.grafx2.JASC.pal"));
    assertEquals(gale[0], "#140c1c");
    assertEquals(new Set(gale), new Set([...grafx, "#ffffff"]));
  });

  itWithFiles("give Lospec's JSON its name", () => {
    assertEquals(parsePalette(read("rustic-gb.json")).name, "Rustic GB");
    assertEquals(hexesOf(read("rustic-gb.json")).length, 4);
  });

  itWithFiles(
    "map pixels to the rows of the NES's .gpl with keepRepeats",
    () => {
      const file = read("nes.gpl");
      const rows = new TextDecoder().decode(file).match(/\d+ +\d+ +\d+/g)
        .map((row) => row.split(/ +/).join());
      const pixels = Uint8Array.from(
        rows.flatMap((row) => [...row.split(","), 255]),
      );
      const { colors } = parsePalette(file, { keepRepeats: true });
      assertEquals(
        [...mapToPalette(pixels, colors)],
        rows.map((row) => rows.indexOf(row)),
      );
    },
  );

  itWithFiles("are named where they are not read", () => {
    assertThrows(() => parsePalette(read("nord.aco")), SyntaxError, ".aco");
    assertThrows(
      () => parsePalette(read("solarized.act")),
      SyntaxError,
      ".act",
    );
  });
});

// What `mapToPalette` works out for a palette. That of the last one is kept, since an
// animation passes the same colors for every frame.
import { checkLab } from "../_checks.ts";
import type { Method } from "../difference/_methods.ts";
import { isLab, resolveRgb } from "../read/_resolve.ts";
import { packRgb } from "../space/_channel.ts";
import type { Color, Lab, Rgb } from "../types.ts";
import { type BatchSearch, createBatchSearch } from "./_batch_search.ts";
import { RememberedSearch } from "./_remembered_search.ts";
import { Blender } from "./dither/_blender.ts";

export interface PreparedPalette {
  search: BatchSearch;
  remembered: RememberedSearch;
  /** It is made when it is first needed. */
  blender: () => Blender;
}

type Fields = Partial<Record<"r" | "g" | "b" | "l" | "a", number>>;

let last:
  | { colors: (Rgb | Lab)[]; method: Method; palette: PreparedPalette }
  | undefined;

export function preparePalette(
  given: Color[],
  method: Method,
): PreparedPalette {
  // The pixels are under D65, so another library's Lab will not do.
  for (const color of given) if (isLab(color)) checkLab(color);
  const colors = given.map(copyOf);
  if (last?.method !== method || !areSame(last.colors, colors)) {
    last = { colors, method, palette: prepare(colors, method) };
  }
  return last.palette;
}

/** A caller may change its objects before the next call. */
function copyOf(color: Color): Rgb | Lab {
  if (isLab(color)) return { l: color.l, a: color.a, b: color.b };
  const { r, g, b } = resolveRgb(color);
  return { r, g, b };
}

function areSame(
  old: Fields[],
  colors: Fields[],
): boolean {
  return old.length === colors.length &&
    colors.every(({ r, g, b, l, a }, i) => {
      const other = old[i]!;
      return Object.is(r, other.r) && Object.is(g, other.g) &&
        Object.is(b, other.b) &&
        Object.is(l, other.l) && Object.is(a, other.a);
    });
}

function prepare(colors: Color[], method: Method): PreparedPalette {
  const search = createBatchSearch(colors, method);
  let blender: Blender | undefined;
  return {
    search,
    remembered: new RememberedSearch(search),
    blender: () =>
      blender ??= new Blender(
        colors.map((color) => packRgb(resolveRgb(color))),
      ),
  };
}

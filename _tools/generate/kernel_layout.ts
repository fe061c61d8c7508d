// A kernel's layout is a module of named numbers, which its TypeScript imports and its
// .wat uses in braces. This checks the one, and fills in the other.
//
// A layout's numbers are literals, since bundlers may keep a computed one that nothing
// uses. So they are checked here, and not derived from each other.

/** A name that ends in `_AT` is an address. `regionSizes` gives the bytes at each. */
export interface Layout {
  readonly [name: string]: unknown;
  regionSizes(): Record<string, number>;
}

interface Region {
  name: string;
  start: number;
  end: number;
}

/** Each kernel has one page of memory. */
const MEMORY_BYTES = 65_536;

const COMMENT_OFFSET_OR_PLACEHOLDER = /;;.*|offset=\d\w*|\{[^{}]*\}/g;

/**
 * Throws unless the regions fit in the memory without overlap. An address that has no
 * size must start some region, which it names for another use.
 */
export function checkLayout(file: string, layout: Layout): void {
  const regions = Object.entries(layout.regionSizes())
    .map(([name, size]): Region => {
      const start = numberNamed(file, name, layout);
      return { name, start, end: start + size };
    })
    .sort((a, b) => a.start - b.start);

  regions.forEach(({ name, end }, i) => {
    const next = regions[i + 1] ?? { name: "the end", start: MEMORY_BYTES };
    if (end <= next.start) return;
    throw new RangeError(
      `${file}: ${name} runs to ${end}, past ${next.name} at ${next.start}`,
    );
  });

  for (const [name, value] of Object.entries(layout)) {
    if (name.endsWith("_AT") && !regions.some(({ start }) => start === value)) {
      throw new RangeError(`${file}: ${name} has no size in regionSizes`);
    }
  }
}

/**
 * Replaces each placeholder, such as `{CORNERS_AT + 2 * CORNER_BYTES}`, by its value.
 * It may add, subtract and multiply the layout's names and whole numbers.
 */
export function fillPlaceholders(
  file: string,
  source: string,
  layout: Layout,
): string {
  return source.split("\n").map((line, index) => {
    const place = `${file}:${index + 1}`;
    return line.replace(COMMENT_OFFSET_OR_PLACEHOLDER, (found): string => {
      if (found.startsWith(";;")) return found;
      if (found.startsWith("offset")) {
        throw new SyntaxError(
          `${place}: ${found} needs a name from the layout`,
        );
      }
      return String(evaluate(place, found.slice(1, -1), layout));
    });
  }).join("\n");
}

function evaluate(place: string, sum: string, layout: Layout): number {
  if (!/^ *\w+( *[-+*] *\w+)* *$/.test(sum)) {
    throw new SyntaxError(`${place}: {${sum}} is not a sum of products`);
  }
  let total = 0;
  for (const term of sum.split(/(?=[-+])/)) {
    let product = term.startsWith("-") ? -1 : 1;
    for (const factor of term.match(/\w+/g)!) {
      product *= /^\d+$/.test(factor)
        ? Number(factor)
        : numberNamed(place, factor, layout);
    }
    total += product;
  }
  return total;
}

function numberNamed(place: string, name: string, layout: Layout): number {
  const value = layout[name];
  if (Number.isInteger(value)) return value as number;
  throw new ReferenceError(`${place}: the layout has no whole number ${name}`);
}

// The type of what `mixPixels` gives for floats. An image of type `any` takes that
// overload too, though it may hold bytes, so its result must also pass for bytes.

/**
 * Lets floats pass for bytes too. With the bytes' own tag, the two would make `never`.
 *
 * @ignore
 */
type AlsoBytes =
  & Omit<ReturnType<Uint8ClampedArray["slice"]>, typeof Symbol.toStringTag>
  // deno-lint-ignore no-explicit-any -- nothing else is assignable to both tags
  & { [Symbol.toStringTag]: any };

/**
 * Always `Into`. It is bytes as well if the first image is of type `any`, and the
 * result goes where something else is wanted.
 *
 * @ignore
 */
export type MixedFloats<Into, First, Wanted> =
  & NoInfer<Into>
  & (unknown extends Wanted ? Wanted
    : 0 extends 1 & First ? ([Into] extends [Wanted] ? unknown : AlsoBytes)
    : unknown);

// The type of what `mixPixels` gives for floats. An image of type `any` takes that
// overload too, though it may hold bytes, and release 1.1 typed its result as bytes.

/** @ignore */
type Untagged<Image> = Omit<Image, typeof Symbol.toStringTag>;

/**
 * Passes for floats and for bytes. Their tags would make a plain `&` of them `never`.
 *
 * @ignore
 */
type FloatsOrBytes<Floats> =
  & Untagged<Floats>
  & Untagged<ReturnType<Uint8ClampedArray["slice"]>>
  // deno-lint-ignore no-explicit-any -- nothing else is assignable to both tags
  & { [Symbol.toStringTag]: any };

/**
 * `Into`, unless the first image is of type `any` and the caller wants something else.
 *
 * @ignore
 */
export type MixedFloats<Into, First, Wanted> = 0 extends 1 & NoInfer<First>
  ? [Into] extends [Wanted] ? NoInfer<Into> & Wanted
  : FloatsOrBytes<NoInfer<Into>>
  : NoInfer<Into>;

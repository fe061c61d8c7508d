/**
 * The exports of a new instance of a module, given in hex. It throws where
 * WebAssembly or its SIMD is missing, or a Content-Security-Policy forbids it.
 */
export function instantiate<Exports>(hex: string): Exports {
  const bytes = hex.match(/../g)!.map((digits) => parseInt(digits, 16));
  const module = new WebAssembly.Module(new Uint8Array(bytes));
  return new WebAssembly.Instance(module).exports as Exports;
}

/** WebAssembly's memory is always little-endian, and typed arrays are not. */
export function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

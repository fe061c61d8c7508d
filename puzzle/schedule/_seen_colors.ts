/** A set of 0xrrggbb colors. With a bit for each, it takes 2 MB however full. */
export class SeenColors {
  private readonly words = new Int32Array(1 << 19);

  /** Adds a color, and tells whether it was new. */
  add(color: number): boolean {
    const place = color >> 5;
    const bit = 1 << (color & 31);
    const word = this.words[place]!;
    this.words[place] = word | bit;
    return (word & bit) === 0;
  }
}

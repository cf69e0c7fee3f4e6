/**
 * Tells whether a range of a text holds one of some characters, if ranges are asked for in order.
 * It searches once for each that it passes, which is far less often than once for each range.
 */
export class Lookahead {
  private readonly offsets: number[];
  private nearest = -1;

  constructor(
    private readonly text: string,
    private readonly characters: readonly string[],
  ) {
    this.offsets = characters.map(() => -1);
  }

  findsOneIn(start: number, end: number): boolean {
    if (this.nearest < start) this.searchFrom(start);
    return this.nearest < end;
  }

  private searchFrom(start: number): void {
    const { text, characters, offsets } = this;
    this.nearest = text.length;
    for (let index = 0; index < offsets.length; index++) {
      if (offsets[index] < start) {
        const found = text.indexOf(characters[index], start);
        offsets[index] = found < 0 ? text.length : found;
      }
      this.nearest = Math.min(this.nearest, offsets[index]);
    }
  }
}

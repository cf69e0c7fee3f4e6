import type { HighlightToken } from "@yume-dsl/shiki-highlight";
import { endOfPrinted, printableText } from "../printable";

const select = (...codes: number[]): string => `\x1b[${codes.join(";")}m`;
const RESET = select(0);
const BOLD = select(1);

/** The values that a channel has in the colour cube of a 256-colour terminal. */
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
const CUBE_START = 16;

function nearestLevel(channel: number): number {
  const distances = CUBE_LEVELS.map((level) => Math.abs(level - channel));
  return distances.indexOf(Math.min(...distances));
}

/** The sequence for `#rrggbb`. Some terminals misread 24-bit colour, so they must ask for it. */
function foreground(hex: string): string {
  const channels = [...Buffer.from(hex.slice(1), "hex")];
  if (/^(?:truecolor|24bit)$/.test(process.env.COLORTERM ?? "")) return select(38, 2, ...channels);
  const index = channels.reduce((sum, each) => sum * CUBE_LEVELS.length + nearestLevel(each), 0);
  return select(38, 5, CUBE_START + index);
}

function printableContents(line: HighlightToken[]): string[] {
  const contents = line.map(({ content }) => content);
  const source = contents.join("");
  const printable = printableText(source);
  if (printable === source) return contents;

  let at = 0;
  return contents.map((content) => {
    const start = at;
    at = endOfPrinted(printable, start, content);
    return printable.slice(start, at);
  });
}

/** Gives lines as text for a terminal. No colour outlasts its line, since a pager may start at any. */
export function* paintLines(lines: HighlightToken[][]): Iterable<string> {
  const sequences = new Map<string, string>();
  for (const [number, line] of lines.entries()) {
    if (number > 0) yield "\n";
    for (const [index, text] of printableContents(line).entries()) {
      const { color, fontStyle } = line[index];
      if (color && !sequences.has(color)) sequences.set(color, foreground(color));
      yield color ? (fontStyle ? BOLD : "") + sequences.get(color) + text + RESET : text;
    }
  }
}

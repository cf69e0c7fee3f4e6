import { findCode } from "./block/find-code";
import { resolveOptions } from "./options";
import { asHTML } from "./output/as-html";
import { lastUpTo } from "./common/sorted";
import type { ParseOptions } from "./types";

/** A Markdown source as the tag language should see it. */
export interface Prose {
  /** The source with U+FFFC for each character of code, and no markers of quotations and lists. */
  readonly text: string;
  /** The offset in the source of one in `text`. The start of a line comes after its markers. */
  toSource(offset: number): number;
  /** The offset in `text` of one in the source. One among markers gives the start of its line. */
  fromSource(offset: number): number;
  /** Whether a range of `text` stands in the source as it is, with no code or marker in it. */
  isVerbatim(start: number, end: number): boolean;
}

/** Stands in for code. It is no delimiter, name character or white space in any likely syntax. */
const FILLER = "\uFFFC";

const blank = (code: string): string =>
  code.replace(/[^\n]+/g, (line) => FILLER.repeat(line.length));

/**
 * Gives a tool the prose of a source with LF line ends. What comes before `start`, such as front
 * matter, is blanked like code. No plugin is called.
 */
export function readProse(source: string, options?: ParseOptions, start = 0): Prose {
  const body = source.slice(start);
  const { code, markers } = findCode(body, resolveOptions({ ...options, export: asHTML }).settings);
  let blanked = blank(source.slice(0, start));
  for (const range of code) {
    blanked += source.slice(blanked.length, start + range.start);
    blanked += blank(body.slice(range.start, range.end));
  }
  blanked += source.slice(blanked.length);

  // Where each stretch between markers begins, in the source and in the prose.
  const inSource = [0];
  const inProse = [0];
  let text = "";
  for (const marker of markers) {
    const kept = inSource.at(-1)!;
    const rest = blanked.slice(kept, start + marker.start);
    text += rest.slice(0, rest.lastIndexOf("\n") + 1);
    inSource.push(start + marker.end);
    inProse.push(text.length);
  }
  text += blanked.slice(inSource.at(-1));

  function toSource(offset: number): number {
    const stretch = lastUpTo(inProse, offset, (begin) => begin);
    return inSource[stretch] + offset - inProse[stretch];
  }
  function fromSource(offset: number): number {
    const stretch = lastUpTo(inSource, offset, (begin) => begin);
    const end = inProse[stretch + 1] ?? text.length;
    return Math.min(inProse[stretch] + offset - inSource[stretch], end);
  }
  const isVerbatim = (from: number, to: number): boolean =>
    source.slice(toSource(from), toSource(to)) === text.slice(from, to);
  return { text, toSource, fromSource, isVerbatim };
}

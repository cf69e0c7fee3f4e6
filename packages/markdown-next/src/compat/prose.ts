import { FILLER } from "@yume-dsl/rich-text/internal";
import { Excerpt } from "../core/excerpt";
import type { Argument, Block, Body, Inline, Range } from "../core/nodes";
import { ParseResult } from "../core/parse-result";
import { resolvePlugins } from "./options";
import type { ParseOptions } from "./types";

/** A Markdown source as the tag language should see it. */
export interface Prose {
  /** The source with U+FFFC for each character of code, and no markers of blockquotes and lists. */
  readonly text: string;
  /** The offset in the source of one in `text`. The start of a line comes after its markers. */
  toSource(offset: number): number;
  /** The offset in `text` of one in the source. One among markers gives the start of its line. */
  fromSource(offset: number): number;
  /** Whether a range of `text` stands in the source as it is, with no code or marker in it. */
  isVerbatim(start: number, end: number): boolean;
}

const blank = (code: string): string =>
  code.replace(/[^\n]+/g, (line) => FILLER.repeat(line.length));

const HOLDS_NO_TAGS = new Set(["code", "inlineCode", "math", "inlineMath", "yaml", "toml"]);

/** Lists, in order, the nodes that hold no tags. `text` is what inline nodes were read from. */
function addCode(
  nodes: Iterable<Block | Inline | Argument | Body>,
  code: Range[],
  text?: Excerpt,
): void {
  for (const node of nodes) {
    if (typeof node === "string") continue;
    if (HOLDS_NO_TAGS.has(node.type)) {
      code.push(
        text ? { start: text.originOf(node.start), end: text.originOfEnd(node.end) } : node,
      );
    } else if ("children" in node) {
      const own = node.type === "yumeBody" ? undefined : "content" in node ? node.content : text;
      addCode(node.children!, code, own);
    }
  }
}

/**
 * Gives a tool the prose of a source with LF line ends. Formulae and front matter, where the options
 * have them, are blanked like code, and so is what comes before `start`. No plugin is called.
 */
export function readProse(source: string, options?: ParseOptions, start = 0): Prose {
  const markerRanges: number[] = [];
  const result = ParseResult.of(
    source.slice(start),
    resolvePlugins(options ?? {}).settings,
    markerRanges,
  );
  const inSource = (offset: number): number => start + result.source.pointAt(offset).offset;
  const code: Range[] = [];
  addCode(result.blocks, code);

  let blanked = blank(source.slice(0, start));
  for (const range of code) {
    blanked += source.slice(blanked.length, inSource(range.start));
    blanked += blank(source.slice(blanked.length, inSource(range.end)));
  }
  blanked += source.slice(blanked.length);

  const prose = new Excerpt(
    { slice: (from, to) => blanked.slice(from, to), originOf: (at) => at, spacesBefore: () => "" },
    0,
  );
  let kept = 0;
  for (let line = 0; line < markerRanges.length; line += 2) {
    if (markerRanges[line] === markerRanges[line + 1]) continue;
    prose.add(kept, inSource(markerRanges[line]));
    kept = inSource(markerRanges[line + 1]);
  }
  prose.add(kept, source.length);

  const { text } = prose;
  const toSource = (offset: number): number => prose.toParent(offset);
  return {
    text,
    toSource,
    fromSource: (offset) => prose.fromParent(offset),
    isVerbatim: (from, to) => source.slice(toSource(from), toSource(to)) === text.slice(from, to),
  };
}

// The text of each push stands in spans of its own for a moment, which the stylesheet fades in. Text is
// counted without white space, since that comes and goes between blocks. A span that the page would have
// to make anew, because the markup around it has changed, would fade again. So it is left out.

import { type Draft, textDraft, withChildren } from "@yume-dsl/render/internal/components";
import { wordSet } from "@yume-dsl/rich-text/elements";
import { make } from "./context";

/** Where the text of one push begins. It ends where the next begins. */
interface Piece {
  start: number;
  time: number;
}

/** What one frame has shown. */
export interface Fading {
  readonly length: number;
  /** Its last characters. A frame that has others there has taken text back, and so has nothing new. */
  readonly tail: string;
  readonly pieces: readonly Piece[];
  /** Each span, named by its text's offset and the elements around it. */
  readonly spans: ReadonlySet<string>;
}

/** Longer than the stylesheet's fade. */
const MILLISECONDS_KEPT = 1000;
const MOST_PIECES = 64;
const TAIL_LENGTH = 16;

const withoutSpace = (text: string): string => text.replace(/\s+/g, "");

const NEVER_FADED = wordSet("svg textarea");

/** Code blocks, formulae, labels and widgets do not fade. Nor do footnotes, which stand after new text. */
const isOpaque = ({ kind, identity, name, attributes }: Draft): boolean =>
  kind === "component" ||
  identity !== undefined ||
  NEVER_FADED.has(name) ||
  "data-footnotes" in attributes;

const lengths = new WeakMap<Draft, number>();

function lengthOf(draft: Draft): number {
  if (isOpaque(draft)) return 0;
  let length = lengths.get(draft);
  if (length === undefined)
    lengths.set(draft, (length = withoutSpace(draft.text).length + lengthOfAll(draft.children)));
  return length;
}

const lengthOfAll = (drafts: readonly Draft[]): number =>
  drafts.reduce((sum, draft) => sum + lengthOf(draft), 0);

function tailOf(drafts: readonly Draft[], length: number): string {
  let tail = "";
  for (let index = drafts.length - 1; index >= 0 && tail.length < length; index--) {
    const draft = drafts[index];
    if (!isOpaque(draft))
      tail = withoutSpace(draft.text) + tailOf(draft.children, length - tail.length) + tail;
  }
  return tail.slice(Math.max(0, tail.length - length));
}

class Wrapping {
  readonly spans = new Set<string>();

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly last: Fading,
  ) {}

  /** Goes back from the end of some siblings, as far as the oldest piece. */
  wrapAll(drafts: readonly Draft[], end: number, path: string): Draft[] {
    const wrapped: Draft[][] = [];
    let index = drafts.length - 1;
    for (; index >= 0 && end > this.pieces[0].start; end -= lengthOf(drafts[index--])) {
      const draft = drafts[index];
      if (lengthOf(draft) === 0) wrapped.push([draft]);
      else if (draft.kind === "text") wrapped.push(this.wrapText(draft, end, path));
      else {
        const children = this.wrapAll(draft.children, end, `${path} ${draft.name}${index}`);
        wrapped.push([withChildren(draft, children)]);
      }
    }
    return drafts.slice(0, index + 1).concat(wrapped.reverse().flat());
  }

  private wrapText(draft: Draft, end: number, path: string): Draft[] {
    const { text } = draft;
    const textStart = end - lengthOf(draft);
    const parts: Draft[] = [];
    let [cut, offset] = [text.length, end];
    for (let index = this.pieces.length - 1; index >= 0 && offset > textStart; index--) {
      const start = Math.max(textStart, this.pieces[index].start);
      if (start >= offset) continue;
      let from = cut;
      while (offset > start) if (text[--from].trim() !== "") offset--;
      parts.push(this.spanOf(text.slice(from, cut), start, path));
      cut = from;
    }
    return [textDraft(text.slice(0, cut)), ...parts.reverse()];
  }

  private spanOf(text: string, start: number, path: string): Draft {
    const name = `${start}${path}`;
    if (start < this.last.length && !this.last.spans.has(name)) return textDraft(text);
    this.spans.add(name);
    // The offset keeps two blocks that read alike from taking each other's place.
    return { ...make("span", { "data-fade": String(start) }, text), identity: start };
  }
}

/** Without a last frame nothing fades, since the text may have been on the page before. */
export function withFade(
  drafts: readonly Draft[],
  last: Fading | undefined,
): [readonly Draft[], Fading] {
  const length = lengthOfAll(drafts);
  const text = tailOf(
    drafts,
    Math.max(0, length - (last?.length ?? length)) + (last?.tail.length ?? 0),
  );
  const shown = { length, tail: tailOf(drafts, TAIL_LENGTH), pieces: [], spans: new Set<string>() };
  if (!last || length < last.length || !text.startsWith(last.tail)) return [drafts, shown];
  const time = performance.now();
  const pieces = last.pieces
    .filter((piece) => time - piece.time < MILLISECONDS_KEPT)
    .slice(-MOST_PIECES);
  if (length > last.length) pieces.push({ start: last.length, time });
  if (pieces.length === 0) return [drafts, shown];
  const wrapping = new Wrapping(pieces, last);
  return [wrapping.wrapAll(drafts, length, ""), { ...shown, pieces, spans: wrapping.spans }];
}

// Two kinds of line belong to the paragraph above them although they look like more: `$$` that ends
// a formula begun there, and a tag's closer inside a code span. Only the inline reader can tell, so
// it is asked. Each question starts where the last one left off, which keeps the time linear.

import { Context } from "../context";
import { readInlines } from "../inline/inlines";
import { LeafText } from "../inline/leaf-text";
import type { Excerpt } from "../source/excerpt";
import type { Inline, Range } from "../tree/nodes";
import type { Checkpoint } from "./checkpoint";
import { Opener } from "./doubts";
import type { BlockReader } from "./reader";

/** The lines of an open paragraph. */
interface OpenText {
  readonly start: number;
  excerpt(reader: BlockReader, start: number, end?: number): Excerpt;
}

interface Spans {
  /** Code spans and raw tags, in order, with offsets into the document. */
  code: Range[];
  formulae: Range[];
  /** Whether a later line could close a code span or raw tag. */
  hasOpenCode: boolean;
}

function spansOf(excerpt: Excerpt, { settings }: BlockReader): Spans {
  const leaf = new LeafText(excerpt, new Context(settings));
  const inlines = readInlines(leaf, 0);
  const spans: Spans = { code: [], formulae: [], hasOpenCode: leaf.hasOpenCode };
  const visit = (node: Inline): void => {
    if (typeof node === "string") return;
    const range = { start: excerpt.originOf(node.start), end: excerpt.originOfEnd(node.end) };
    if (node.type === "inlineMath") spans.formulae.push(range);
    else if (node.type === "inlineCode") spans.code.push(range);
    else if (node.type === "yumeTag") {
      if (node.form === "raw") spans.code.push(range);
    } else if ("children" in node) node.children.forEach(visit);
  };
  inlines.forEach(visit);
  return spans;
}

interface PassedCloser {
  start: number;
  earlier: PassedCloser | undefined;
  /** From before the first of them. */
  checkpoint: Checkpoint;
}

export class OpenSpans {
  private passed: PassedCloser | undefined = undefined;

  /** @param checked No formula that begins before this offset is open. */
  constructor(private checked: number) {}

  copy(): OpenSpans {
    return Object.assign(new OpenSpans(0), this);
  }

  /** Whether a line that begins with `$$` thereby ends a formula of the paragraph. */
  endsFormula(reader: BlockReader, paragraph: OpenText, signs: string): boolean {
    const { origin, base, end } = reader.line;
    if (this.checked >= origin) return false;
    const excerpt = paragraph.excerpt(reader, this.checked, origin);
    this.checked = origin;
    if (!excerpt.text.includes(signs)) return false;
    excerpt.add(origin, base + end);
    const closerEnd = origin + signs.length;
    if (!spansOf(excerpt, reader).formulae.some(({ end }) => end === closerEnd)) return false;
    this.checked = closerEnd;
    return true;
  }

  /** Whether the closer on the reader's line may lie in a code span. If so, it is taken to. */
  hidesCloser(reader: BlockReader, paragraph: OpenText): boolean {
    const { passed } = this;
    const start = reader.line.origin;
    if (!reader.doubts.mayTry(Opener.Tag, start)) return false;
    if (!passed) {
      const excerpt = paragraph.excerpt(reader, paragraph.start);
      const { rawOpen } = reader.settings.tags!.finder.syntax;
      const mayHoldCode = excerpt.text.includes("`") || excerpt.text.includes(rawOpen);
      if (!mayHoldCode || !spansOf(excerpt, reader).hasOpenCode) return false;
    }
    const checkpoint = passed?.checkpoint ?? reader.checkpoint();
    this.passed = { start, earlier: passed, checkpoint };
    return true;
  }

  /** Now that the paragraph has ended, fails the first closer that no code span holds after all. */
  settle(reader: BlockReader, paragraph: OpenText): void {
    if (!this.passed) return;
    const { code } = spansOf(paragraph.excerpt(reader, paragraph.start), reader);
    let firstBare: number | undefined;
    for (let closer: PassedCloser | undefined = this.passed; closer; closer = closer.earlier) {
      while (code.length > 0 && code[code.length - 1].start > closer.start) code.pop();
      if ((code.at(-1)?.end ?? 0) <= closer.start) firstBare = closer.start;
    }
    if (firstBare !== undefined)
      reader.doubts.fail(Opener.Tag, [firstBare], this.passed.checkpoint);
  }
}

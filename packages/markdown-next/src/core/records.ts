// Makes the node of a record on the tape.

import { trimmedEnd } from "./block/line";
import { Checkbox, type Detail, excerptOfRuns, Kind, Spacing, type Store } from "./block/tape";
import { Excerpt } from "./excerpt";
import { LeafText } from "./inline/leaf-text";
import { parseInlines } from "./inline/loop";
import type { Block, Inline } from "./nodes";

/** The nodes of the records from `first` up to `end` that are not inside one another. */
export class Siblings implements Iterable<Block> {
  constructor(
    private readonly store: Store,
    readonly first: number,
    readonly end: number,
  ) {}

  /** The first, and the others if there are any. */
  split(): [Siblings, Siblings | undefined] {
    const { store, first, end } = this;
    const second = store.tape.next(first);
    return [
      new Siblings(store, first, second),
      second < end ? new Siblings(store, second, end) : undefined,
    ];
  }

  [Symbol.iterator](): Iterator<Block> {
    const { store, end } = this;
    let next = this.first;
    return {
      next(): IteratorResult<Block> {
        if (next >= end) return { done: true, value: undefined };
        const record = next;
        next = store.tape.next(record);
        return { done: false, value: nodeOf(store, record) };
      },
    };
  }
}

export const childrenOf = (store: Store, record: number): Siblings =>
  new Siblings(store, record + 1, store.tape.next(record));

const unchanged = (text: string): string => text;

/** The text of code or the like. `decode` must not mind being given a few lines at a time. */
export function valueOf(store: Store, record: number, text: number, decode = unchanged): string {
  const { tape, source } = store;
  const borrowed = tape.borrowedText(text);
  if (!borrowed) return decode(tape.textOf(record, source, text).text);
  return store.unfinished!.textOf(record, borrowed, (from, to) => {
    const runs = borrowed.lines.runsWithin(from, to);
    // The padding of a run that begins at the cut went with the text before it.
    if (from > borrowed.start && runs[0] === from) runs[2] = 0;
    return decode(excerptOfRuns(source, runs).text);
  });
}

/** For a block whose node has no children, and a text on the tape for its `value`. */
export const literalDetail = (type: Block["type"], text: number): Detail => ({
  type,
  toNode: (store, record, start, end) =>
    ({ type, start, end, meta: null, value: valueOf(store, record, text) }) as Block,
});

/** @param isClosed Whether no more text can join it, even at the end of a stream. */
export function inlinesOf(
  { context, tape, unfinished }: Store,
  record: number,
  content: Excerpt,
  isClosed = false,
): Inline[] {
  const leaf = new LeafText(content, context);
  if (unfinished && !isClosed) leaf.tail = unfinished.tailOf(record);
  leaf.followsMarker = content.originOf(0) > tape.start(record);
  return parseInlines(leaf, tape.depth(record));
}

function paragraphOf(store: Store, record: number, start: number, end: number): Block {
  const { checkbox, dialect } = store.context.settings;
  let content = store.tape.textOf(record, store.source);
  const { text } = content;
  const hasCheckbox = store.tape.flags(record) !== 0;
  if (hasCheckbox) content = new Excerpt(content, checkbox!.lengthIn(text, dialect), text.length);
  const children = inlinesOf(store, record, content);
  // In remark the paragraph starts after the box only if text follows that.
  if (hasCheckbox && typeof children[0] === "string") start = content.originOf(0);
  return { type: "paragraph", start, end, content, children };
}

function headingOf(store: Store, record: number, start: number, end: number): Block {
  const { tape, source, context, unfinished } = store;
  let content = tape.textOf(record, source);
  const tail = unfinished?.tailOf(record);
  const found = context.settings.findHeadingId?.(content.text, tail !== undefined && !tail.isFinal);
  if (found) content = new Excerpt(content, 0, trimmedEnd(content.text, 0, found.start));
  const children = inlinesOf(store, record, content, found?.id !== undefined);
  const depth = tape.flags(record);
  return { type: "heading", start, end, depth, explicitId: found?.id, content, children };
}

export function nodeOf(store: Store, record: number): Block {
  const { tape } = store;
  const start = tape.start(record);
  const end = tape.end(record);
  const flags = tape.flags(record);
  const extra = tape.extra(record);
  tape.markRead(record);
  switch (tape.kind(record)) {
    case Kind.Paragraph:
      return paragraphOf(store, record, start, end);
    case Kind.Heading:
      return headingOf(store, record, start, end);
    case Kind.ThematicBreak:
      return { type: "thematicBreak", start, end };
    case Kind.IndentedCode: {
      const value = valueOf(store, record, extra);
      return { type: "code", start, end, lang: null, meta: null, value, data: undefined };
    }
    case Kind.Html:
      return { type: "html", start, end, value: valueOf(store, record, extra) };
    case Kind.Blockquote:
      return { type: "blockquote", start, end, children: childrenOf(store, record) };
    case Kind.List: {
      const number = extra >= 0 ? extra : null;
      return {
        type: "list",
        start,
        end,
        number,
        spacing: flags,
        children: childrenOf(store, record),
      };
    }
    case Kind.Item: {
      const spread = (flags & Spacing.Spread) !== 0;
      const checked = flags & Checkbox.Checked ? true : flags & Checkbox.Unchecked ? false : null;
      return { type: "listItem", start, end, spread, checked, children: childrenOf(store, record) };
    }
    case Kind.Detailed:
      return tape.details[extra].toNode(store, record, start, end);
  }
}

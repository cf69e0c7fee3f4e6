// Makes the node of a record on the tape.

import { unescapeRawBody } from "@yume-dsl/rich-text";
import { isSpace, Line, trimmedEnd } from "../block/line";
import { Lines } from "../block/lines";
import { enter } from "../block/marking";
import {
  type Detail,
  excerptOfRuns,
  Kind,
  Spacing,
  type TagDetail,
  type BlockTape,
  Task,
} from "../block/tape";
import { splitRow } from "../common/cells";
import { unescape } from "../common/unescape";
import type { Context } from "../context";
import { readInlines } from "../inline/inlines";
import { type Frontier, LeafText } from "../inline/leaf-text";
import { tagOf } from "../inline/tag-arguments";
import { Excerpt } from "../source/excerpt";
import type { SourceMap } from "../source/source-map";
import type { Block, Body, Cell, Inline, Range } from "./nodes";

/** What the block reader leaves behind. */
export interface Store {
  readonly source: SourceMap;
  readonly context: Context;
  readonly tape: BlockTape;
  /** Is there while a stream makes a frame. */
  readonly unfinished?: Unfinished;
}

/** What a stream knows of the blocks that have not ended. */
export interface Unfinished {
  /** Is there for the record whose inlines more text may join. */
  frontierOf(record: number): Frontier | undefined;
  /** Gives the text of a range that grows from frame to frame, and has only its new part read. */
  textOf(record: number, range: Range, read: (from: number, to: number) => string): string;
}

/** What a cell that pads a short row takes from the budget: about the length of its HTML. */
const PADDING_COST = 16;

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

const childrenOf = (store: Store, record: number): Iterable<Block> =>
  new Siblings(store, record + 1, store.tape.next(record));

const asWritten = (text: string): string => text;

/** The text of code or the like. `decode` must not mind being given a few lines at a time. */
function valueOf(store: Store, record: number, text: number, decode = asWritten): string {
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

function inlinesOf(
  { context, tape, unfinished }: Store,
  record: number,
  content: Excerpt,
  isClosed = false,
): Inline[] {
  const leaf = new LeafText(content, context);
  if (unfinished && !isClosed) leaf.frontier = unfinished.frontierOf(record);
  leaf.followsMarker = content.originOf(0) > tape.start(record);
  return readInlines(leaf, tape.depth(record));
}

function paragraphOf(store: Store, record: number): Block {
  const { tape, source, context } = store;
  let content = tape.textOf(record, source);
  let start = tape.start(record);
  const isTask = tape.flags(record) !== 0;
  if (isTask) {
    const gap = context.settings.dialect.followsRemark ? /[ \t]*\n|[ \t]/y : /[ \t\n]+/y;
    gap.lastIndex = "[ ]".length;
    gap.test(content.text);
    content = new Excerpt(content, gap.lastIndex, content.text.length);
  }
  const children = inlinesOf(store, record, content);
  // In remark the paragraph starts after the box only if text follows that.
  if (isTask && typeof children[0] === "string") start = content.originOf(0);
  const end = tape.end(record);
  return {
    type: "paragraph",
    start,
    end,
    content,
    contentStart: 0,
    contentEnd: content.text.length,
    children,
  };
}

/** The text of a cell, trimmed, with each `\|` made a bar. */
function cellText(row: Excerpt, from: number, to: number): Excerpt {
  const { text } = row;
  while (isSpace(text[from])) from++;
  const end = trimmedEnd(text, from, to);
  const cell = new Excerpt(row, from);
  for (let bar = from; (bar = text.indexOf("|", bar + 1)) > 0 && bar < end;) {
    if (text[bar - 1] !== "\\") continue;
    cell.add(from, bar - 1);
    from = bar;
  }
  cell.add(from, end);
  return cell;
}

function rowOf(store: Store, record: number): Block {
  const { tape, source, context } = store;
  const [start, end] = [tape.start(record), tape.end(record)];
  const row = new Excerpt(source, start, end);
  const isOpen = store.unfinished?.frontierOf(record) !== undefined;
  const ranges = splitRow(row.text, context.settings, isOpen);
  // A lone bar is one empty cell.
  if (ranges.length === 0) ranges.push({ start: 0, contentStart: 1, contentEnd: 1 });
  const children = ranges.map((range, index, all): Cell => {
    const content = cellText(row, range.contentStart, range.contentEnd);
    return {
      type: "tableCell",
      start: start + range.start,
      end: index + 1 < all.length ? start + range.contentEnd : end,
      content,
      contentStart: 0,
      contentEnd: content.text.length,
      children: inlinesOf(store, record, content, range.contentEnd < row.text.length),
    };
  });
  const { align } = tape.details[tape.extra(record)] as Detail & { type: "table" };
  const missing = align.length - children.length;
  const staysShort = missing > 0 && !context.spend(missing * PADDING_COST);
  if (staysShort && context.findings.at(-1)?.code !== "BUDGET_LIMIT") {
    context.findings.push({ code: "BUDGET_LIMIT", start, end });
  }
  return { type: "tableRow", start, end, children, data: staysShort ? { staysShort } : undefined };
}

/** A block body as it was written, without the markers of the containers around it. */
function sourceOfBody(
  source: SourceMap,
  { markings }: TagDetail,
  bodyStart: number,
  bodyEnd: number,
): string {
  if (bodyStart === bodyEnd) return "";
  if (markings.length === 0) return source.slice(bodyStart, bodyEnd);
  const lines = new Lines(bodyStart);
  const line = new Line();
  // In a stream a body may end where the next line has not begun.
  const last = Math.min(bodyEnd, source.length - 1);
  for (let start = bodyStart; start <= last; start = line.base + line.end + 1) {
    line.moveTo(source.chunkAt(start), start);
    // The body may begin on the line of its opener.
    if (source.slice(start - 1, start) === "\n") {
      markings.every((marking) => line.offset < line.end && enter(line, marking));
    }
    lines.addLine(line);
  }
  return excerptOfRuns(source, lines.runsWithin(bodyStart, bodyEnd)).text;
}

function bodyOf(store: Store, record: number, detail: TagDetail): Body {
  const { tape, source, context } = store;
  const { bodyStart: start, bodyEnd: end } = detail;
  if (detail.found.form === "block") {
    const children = childrenOf(store, record);
    const read = (from: number, to: number): string => sourceOfBody(source, detail, from, to);
    const readSource = (): string =>
      tape.isPending(record)
        ? store.unfinished!.textOf(record, { start, end }, read)
        : read(start, end);
    const isEmpty = tape.next(record) === record + 1;
    return { type: "yumeBody", start, end, value: undefined, children, isEmpty, readSource };
  }
  const { syntax } = context.settings.tags!.finder;
  const value = valueOf(store, record, detail.text, (text) => unescapeRawBody(text, syntax));
  return {
    type: "yumeBody",
    start,
    end,
    value,
    children: [],
    isEmpty: !value,
    readSource: () => value,
  };
}

function indentedPluginOf(
  store: Store,
  record: number,
  detail: Detail & { type: "marker" },
): Block {
  const { tape, source, context } = store;
  const lines = tape.textOf(record, source, detail.text);
  const { text } = lines;
  const content = new Excerpt(lines, text.search(/[^ \t]/), trimmedEnd(text, 0, text.length));
  const leaf = new LeafText(content, context);
  leaf.breaks = false;
  const children = [...readInlines(leaf, tape.depth(record) + 1), "\n"];
  const [start, end] = [tape.start(record), tape.end(record)];
  return {
    type: "marker",
    start,
    end,
    name: detail.name,
    args: detail.args,
    lines: `${text}\n`,
    content,
    children,
  };
}

function detailedOf(store: Store, record: number, start: number, end: number): Block {
  const { tape, source } = store;
  const detail = tape.details[tape.extra(record)];
  switch (detail.type) {
    case "fence": {
      const info = detail.info.slice(0, trimmedEnd(detail.info, 0, detail.info.length));
      const gap = /[ \t]+/.exec(info);
      const lang = unescape(gap ? info.slice(0, gap.index) : info) || null;
      const meta = gap && unescape(info.slice(gap.index + gap[0].length));
      const value = valueOf(store, record, detail.text);
      const data = detail.hasLines && value === "" ? { isBlankLine: true as const } : undefined;
      return { type: "code", start, end, lang, meta, value, data };
    }
    case "math":
    case "yaml":
    case "toml":
      return {
        type: detail.type,
        start,
        end,
        value: valueOf(store, record, detail.text),
      };
    case "alert": {
      const { alert, title, lineEnd } = detail;
      const line = new Excerpt(source, start, lineEnd);
      new LeafText(line, store.context).reportTagsIn(0, line.text.length);
      return { type: "blockquote", start, end, alert, title, children: childrenOf(store, record) };
    }
    case "table":
      return {
        type: "table",
        start,
        end,
        align: detail.align,
        children: childrenOf(store, record),
      };
    case "definition": {
      const { type, identifier, label, url, title } = detail;
      return { type, start, end, identifier, label, url, title };
    }
    case "footnote": {
      const { identifier, label } = detail;
      const children = childrenOf(store, record);
      return { type: "footnoteDefinition", start, end, identifier, label, children };
    }
    case "marker":
      return indentedPluginOf(store, record, detail);
    case "tag": {
      const leaf = new LeafText(detail.head, store.context);
      const body = bodyOf(store, record, detail);
      return tagOf(leaf, detail.found, { start, end }, tape.depth(record), readInlines, body);
    }
  }
}

export function nodeOf(store: Store, record: number): Block {
  const { tape, source } = store;
  const start = tape.start(record);
  const end = tape.end(record);
  const flags = tape.flags(record);
  tape.markRead(record);
  switch (tape.kind(record)) {
    case Kind.Paragraph:
      return paragraphOf(store, record);
    case Kind.Heading: {
      const content = tape.textOf(record, source);
      const children = inlinesOf(store, record, content);
      const contentEnd = content.text.length;
      return {
        type: "heading",
        start,
        end,
        depth: flags,
        content,
        contentStart: 0,
        contentEnd,
        children,
      };
    }
    case Kind.Rule:
      return { type: "thematicBreak", start, end };
    case Kind.IndentedCode: {
      const value = valueOf(store, record, tape.extra(record));
      return { type: "code", start, end, lang: null, meta: null, value, data: undefined };
    }
    case Kind.Html:
      return { type: "html", start, end, value: valueOf(store, record, tape.extra(record)) };
    case Kind.Quotation: {
      const children = childrenOf(store, record);
      return { type: "blockquote", start, end, alert: undefined, title: null, children };
    }
    case Kind.List: {
      const ordered = tape.extra(record) >= 0;
      return {
        type: "list",
        start,
        end,
        ordered,
        number: ordered ? tape.extra(record) : null,
        spread: (flags & Spacing.Spread) !== 0,
        isLoose: (flags & Spacing.Loose) !== 0,
        children: childrenOf(store, record),
      };
    }
    case Kind.Item: {
      const spread = (flags & Spacing.Spread) !== 0;
      const checked = flags & (Task.Open | Task.Done) ? (flags & Task.Done) !== 0 : null;
      return { type: "listItem", start, end, spread, checked, children: childrenOf(store, record) };
    }
    case Kind.Row:
      return rowOf(store, record);
    case Kind.Detailed:
      return detailedOf(store, record, start, end);
  }
}

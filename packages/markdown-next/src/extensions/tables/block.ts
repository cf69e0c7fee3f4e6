import type { AlignType } from "mdast";
import P from "parsimmon";
import { isSpace, trimmedEnd } from "../../core/block/line";
import { paragraphAbove } from "../../core/block/paragraph";
import type { BlockParser, BlockRule, OpenLeaf } from "../../core/block/parser";
import { type Detail, Kind } from "../../core/block/tape";
import { Excerpt } from "../../core/excerpt";
import type { Block } from "../../core/nodes";
import { runAt, sticky } from "../../core/parsimmon";
import { childrenOf, inlinesOf } from "../../core/records";
import { type RowRules, splitRow } from "./cells";
import { joinedAcrossSpans } from "./spans";

/** What a cell that pads a short row takes from the budget: about the length of its HTML. */
const PADDING_COST = 16;

/** The text of a cell, trimmed, with each `\|` made a pipe. */
function cellText(row: Excerpt, from: number, to: number): Excerpt {
  const { text } = row;
  while (isSpace(text[from])) from++;
  const end = trimmedEnd(text, from, to);
  const cell = new Excerpt(row, from);
  for (let pipe = from; (pipe = text.indexOf("|", pipe + 1)) > 0 && pipe < end;) {
    if (text[pipe - 1] !== "\\") continue;
    cell.add(from, pipe - 1);
    from = pipe;
  }
  cell.add(from, end);
  return cell;
}

/** All the rows of a table share it. */
const rowDetail = (columns: number, rules: RowRules): Detail => ({
  type: "tableRow",
  isOneLine: true,
  toNode(store, record, start, end) {
    const { source, context, unfinished } = store;
    const row = new Excerpt(source, start, end);
    const tail = unfinished?.tailOf(record);
    let ranges = splitRow(row.text, rules, tail !== undefined);
    const mayGrow = tail !== undefined && !tail.isFinal;
    if (rules.sparesSpans && (mayGrow || ranges.length > columns)) {
      const joined = joinedAcrossSpans(ranges, row, context.settings, mayGrow ? tail : undefined);
      if (mayGrow ? joined.length <= columns : joined.length === columns) ranges = joined;
    }
    // A lone pipe is one empty cell.
    if (ranges.length === 0) ranges.push({ start: 0, contentStart: 1, contentEnd: 1 });
    const children = ranges.map((range, index, all) => {
      const content = cellText(row, range.contentStart, range.contentEnd);
      return {
        type: "tableCell" as const,
        start: start + range.start,
        end: index + 1 < all.length ? start + range.contentEnd : end,
        content,
        children: inlinesOf(store, record, content, range.contentEnd < row.text.length),
      };
    });
    const missing = columns - children.length;
    const staysShort = missing > 0 && !context.spend(missing * PADDING_COST);
    if (staysShort && context.diagnostics.at(-1)?.code !== "BUDGET_LIMIT") {
      context.diagnostics.push({ code: "BUDGET_LIMIT", start, end });
    }
    return {
      type: "tableRow",
      start,
      end,
      children,
      data: staysShort ? { staysShort } : undefined,
    } as Block;
  },
});

function alignmentOf(dashes: string): AlignType {
  if (dashes.endsWith(":")) return dashes.startsWith(":") ? "center" : "right";
  return dashes.startsWith(":") ? "left" : null;
}

const column = sticky(/:?-+:?/).map(alignmentOf);
const delimiterRow = P.sepBy1(column, sticky(/[ \t]*\|[ \t]*/)).wrap(
  sticky(/(?:\|[ \t]*)?/),
  sticky(/[ \t]*(?:\|[ \t]*)?\n/),
);

/** Starts at the delimiter row, and takes the last line of the paragraph above for the head. */
export function startTable(
  parser: BlockParser,
  own: Omit<RowRules, "tags">,
): ReturnType<BlockRule> {
  const { line, settings } = parser;
  const paragraph = paragraphAbove(parser);
  if (!paragraph) return undefined;
  const align = runAt(delimiterRow, line.text, line.content)?.value;
  if (!align) return undefined;
  const { lastStart: start, end } = paragraph;
  const rules = { ...own, tags: settings.tags };
  const columns = splitRow(parser.source.slice(start, end), rules).length;
  // The rest of a delimiter row may be on its way.
  while (parser.isOnOpenLine && align.length < columns) align.push(null);
  if (columns !== align.length) return undefined;

  paragraph.dropLastLine();
  parser.beginBlock();
  const toNode: Detail["toNode"] = (store, record, start, end) => ({
    type: "table",
    start,
    end,
    align,
    children: childrenOf(store, record),
  });
  const record = parser.openDetailed({ type: "table", toNode }, start);
  const detail = parser.tape.addDetail(rowDetail(columns, rules));
  parser.addRecord(Kind.Detailed, start, end, detail);
  const headEnd = line.trimmedEnd;
  const body: OpenLeaf = {
    isLazy: false,
    record,
    addLine: ({ line }) => parser.addRecord(Kind.Detailed, line.origin, line.trimmedEnd, detail),
    close: () => parser.closeRecord(record, headEnd),
    copy: () => body,
  };
  parser.leaf = body;
  return "leaf";
}

import type { FoundArguments } from "@yume-dsl/rich-text";
import { endOfRun } from "../../core/characters";
import type { KnownTags } from "../../core/context";
import { CodeSpanSearch } from "../../core/inline/code-spans";
import { TagText } from "../tags/tag-text";

/** A cell begins at the pipe before it, as in remark, and its content after that pipe. */
export interface CellRange {
  start: number;
  contentStart: number;
  contentEnd: number;
}

export interface RowRules {
  tags: KnownTags | undefined;
  /** As in remark, a pipe after an escaped backslash divides. Otherwise any backslash escapes it. */
  pairsBackslashes: boolean;
  /** Whether a row with too many cells may keep the pipes in its formulae and code spans. */
  sparesSpans?: boolean;
}

function isEscaped(row: string, pipe: number, { pairsBackslashes }: RowRules): boolean {
  let start = pipe;
  while (row[start - 1] === "\\") start--;
  return pairsBackslashes ? (pipe - start) % 2 === 1 : start < pipe;
}

function nextPipe(row: string, from: number, rules: RowRules): number {
  let pipe = row.indexOf("|", from);
  while (pipe >= 0 && isEscaped(row, pipe, rules)) pipe = row.indexOf("|", pipe + 1);
  return pipe < 0 ? row.length : pipe;
}

/** Makes a search for the end of a cell that passes over the pipes in its inline tags. */
function passingTags(row: string, rules: RowRules, isOpen: boolean): (from: number) => number {
  const tags = rules.tags!;
  const text = new TagText(row, tags);
  const argumentsAt = (at: number): FoundArguments | undefined =>
    text.lookup.argumentsAt(at) ?? (isOpen ? text.unfinishedArgumentsAt(at) : undefined);
  const spans = new CodeSpanSearch(row);
  const prefixStart = tags.finder.syntax.tagPrefix[0];
  return (from) => {
    let pipe = nextPipe(row, from, rules);
    for (let at = from; at < pipe;) {
      const isHead = row[at] === prefixStart && tags.finder.hasHeadAt(row, at);
      const tag = isHead ? argumentsAt(at) : undefined;
      if (tag?.form === "inline" && tags.shapes.get(tag.name)!.forms.includes(tag.form)) {
        at = tag.end;
        if (at > pipe) pipe = nextPipe(row, at, rules);
      } else if (row[at] === "`") at = spans.spanAt(at, pipe)?.end ?? endOfRun(row, at);
      else at += row[at] === "\\" ? 2 : 1;
    }
    return pipe;
  };
}

/**
 * Divides a row, which has no white space at its ends, at its pipes.
 * @param isOpen Whether more of it may come, and close a tag.
 */
export function splitRow(row: string, rules: RowRules, isOpen = false): CellRange[] {
  const { tags } = rules;
  const hasTags = tags && row.includes(tags.finder.syntax.tagPrefix);
  const endOfCell = hasTags ? passingTags(row, rules, isOpen) : undefined;
  const cells: CellRange[] = [];
  for (let start = 0, at = row[0] === "|" ? 1 : 0; at < row.length; at = start + 1) {
    const contentEnd = endOfCell ? endOfCell(at) : nextPipe(row, at, rules);
    cells.push({ start, contentStart: at, contentEnd });
    start = contentEnd;
  }
  return cells;
}

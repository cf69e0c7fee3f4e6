// A tree without the targets of some fixes, in a form that can be compared. Offsets are those of the
// text with the targets cut out, which is the same text before the fixes and after them.

import type { Root } from "@yume-dsl/markdown-next";
import { firstPassing } from "@yume-dsl/rich-text/internal";
import type { Nodes } from "mdast";
import { endOf, firstOverlapping, type Range, startOf } from "../../ranges";

/** A text with some sorted ranges cut out. */
export class Cut {
  /** How much is cut before each range, and then in all. */
  private readonly before = [0];

  constructor(readonly ranges: Range[]) {
    for (const { start, end } of ranges) this.before.push(this.before.at(-1)! + end - start);
  }

  offsetOf(offset: number): number {
    const index = firstPassing(this.ranges, ({ end }) => end > offset);
    return Math.min(offset, this.ranges[index]?.start ?? offset) - this.before[index];
  }

  /** Whether anything but white space is left of a range. */
  leavesWords(text: string, start: number, end: number): boolean {
    const { ranges } = this;
    for (
      let at = start, index = firstPassing(ranges, (each) => each.end > start);
      at < end;
      index++
    ) {
      if (text.slice(at, Math.min(end, ranges[index]?.start ?? end)).trim() !== "") return true;
      at = ranges[index]?.end ?? end;
    }
    return false;
  }
}

/** A block, with its inlines but without the blocks in it. */
export interface Row extends Range {
  shape: string;
  /** The text between each two marks of the shape, unless some of that belongs to a target. */
  texts: (string | undefined)[];
}

const HOLD_BLOCKS = new Set([
  "root",
  "blockquote",
  "list",
  "listItem",
  "footnoteDefinition",
  "yumeBody",
  "table",
]);
/** They lose the white space at their ends, where nobody sees it. */
const TRIMMED = new Set(["paragraph", "heading", "tableCell"]);
/** They begin or end where their content does, or take the spaces before them. */
const UNANCHORED = new Set([...TRIMMED, "yumeArgument", "yumeBody", "break"]);
/** Even empty, they hold their neighbours in place. */
const SLOTS = new Set(["tableRow", "tableCell", "yumeArgument", "yumeBody"]);
const NOT_FIELDS = new Set(["children", "position", "data"]);

function fieldsOf(node: Nodes): string {
  // The value of an argument repeats its children.
  if (node.type === "yumeArgument") return node.type;
  // So does a title that is Markdown.
  if ("titleChildren" in node) return `${node.type} ${node.alert}`;
  return JSON.stringify(Object.entries(node).filter(([name]) => !NOT_FIELDS.has(name)));
}

class Outline {
  readonly rows: Row[] = [];

  constructor(
    private readonly text: string,
    private readonly cut: Cut,
  ) {}

  addBlock(node: Nodes, depth: number): void {
    if (this.isCut(node)) return;
    const [start, end] = [this.cut.offsetOf(startOf(node)), this.cut.offsetOf(endOf(node))];
    const row: Row = { start, end, shape: `${depth} ${fieldsOf(node)}`, texts: [""] };
    this.rows.push(row);
    this.addChildren(node, row, depth);
  }

  private isCut(node: Nodes): boolean {
    if (SLOTS.has(node.type)) return false;
    const [start, end] = [startOf(node), endOf(node)];
    const target = firstOverlapping(this.cut.ranges, start, end);
    if (!target) return false;
    if (node.type === "paragraph") return !this.cut.leavesWords(this.text, start, end);
    return target.start <= start && end <= target.end;
  }

  private addChildren(node: Nodes, row: Row, depth: number): void {
    if (!("children" in node)) return;
    const { texts } = row;
    const first = texts.length - 1;
    if ("titleChildren" in node)
      for (const child of node.titleChildren!) this.addInline(child, row, depth);
    for (const child of node.children) {
      if (HOLD_BLOCKS.has(node.type)) this.addBlock(child, depth + 1);
      else this.addInline(child, row, depth);
    }
    if (!TRIMMED.has(node.type)) return;
    texts[first] = texts[first]?.trimStart();
    texts[texts.length - 1] = texts.at(-1)?.trimEnd();
  }

  private addInline(node: Nodes, row: Row, depth: number): void {
    const { cut } = this;
    const { texts } = row;
    const [start, end] = [startOf(node), endOf(node)];
    if (node.type === "text") {
      const before = texts.pop();
      const isKnown =
        before !== undefined && cut.offsetOf(end) - cut.offsetOf(start) === end - start;
      return void texts.push(isKnown ? before + node.value : undefined);
    }
    if (this.isCut(node)) return;
    const place = UNANCHORED.has(node.type) ? "" : `${cut.offsetOf(start)}-${cut.offsetOf(end)}`;
    row.shape += `(${place}${fieldsOf(node)}`;
    texts.push("");
    this.addChildren(node, row, depth);
    row.shape += ")";
    texts.push("");
  }
}

export function outlineOf(root: Root, text: string, cut: Cut): Row[] {
  const outline = new Outline(text, cut);
  for (const node of root.children) outline.addBlock(node, 0);
  return outline.rows;
}

const asShown = (text: string): string => text.replace(/[ \t]+/g, " ").replace(/ ?\n ?/g, "\n");

function isSameRow(a: Row, b: Row): boolean {
  const isSameText = (text: string | undefined, index: number): boolean => {
    const other = b.texts[index];
    return (
      text === undefined ||
      other === undefined ||
      text === other ||
      asShown(text) === asShown(other)
    );
  };
  return a.shape === b.shape && a.texts.every(isSameText);
}

/** The rows that only one of two outlines has. */
export function differences(before: Row[], after: Row[]): Range[] {
  const changed: Range[] = [];
  for (let old = 0, now = 0; old < before.length || now < after.length;) {
    const [a, b] = [before[old], after[now]];
    if (a && b && a.start <= b.end && b.start <= a.end && isSameRow(a, b)) {
      old++;
      now++;
    } else changed.push(!b || (a && a.start <= b.start) ? before[old++] : after[now++]);
  }
  return changed;
}

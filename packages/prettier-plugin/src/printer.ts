// Prettier's own printer, which is also told how to print the source of a tag around its content.

import type { AstPath, Doc, Printer } from "prettier";
import { builders } from "prettier/doc";
import * as markdown from "prettier/plugins/markdown";

const { hardline, literalline, markAsRoot } = builders;

/** The source around the children of a node, line by line. */
export interface Source {
  before: string[];
  after: string[];
  /** Whether a line break beside it stays one, and a space stays a space. */
  keepsSpacing?: boolean;
}

/** A node of Prettier's. It decides by `type` what separates two nodes, so a tag has one of its types. */
export interface Node {
  type: string;
  value?: string;
  children?: Node[];
  position?: object;
  yume?: Source;
}

const own = (markdown as unknown as { printers: { mdast: Printer<Node> } }).printers.mdast;

/** Only a literal line keeps the spaces before it. */
const printLines = (lines: string[]): Doc =>
  markAsRoot(
    lines.map((line, index) =>
      index === 0 ? line : [/[ \t]$/.test(lines[index - 1]) ? literalline : hardline, line],
    ),
  );

/** White space is the first or last child of a sentence, which is the sibling of a tag. */
function isBesideKeptSpacing(path: AstPath<Node>): boolean {
  const { isFirst, isLast } = path;
  const keeps = (node: Node | null): boolean => node?.yume?.keepsSpacing === true;
  return (
    (isFirst || isLast) &&
    path.callParent(({ previous, next }) => (isFirst && keeps(previous)) || (isLast && keeps(next)))
  );
}

export const printer: Printer = {
  ...(own as Printer),
  print(path: AstPath<Node>, options, print, ...rest) {
    const { type, value, yume, children } = path.node;
    if (yume) {
      const content = children ? path.map(print, "children" as never) : [];
      return [printLines(yume.before), content as Doc[], printLines(yume.after)];
    }
    if (type === "whitespace" && value && isBesideKeptSpacing(path))
      return value === "\n" ? hardline : value;
    return own.print(path, options, print, ...rest);
  },
};

// An alert is a blockquote whose first line is a marker, such as `[!NOTE]`, and perhaps a title.

import type * as Mdast from "mdast";
import { Container, skipBlockquoteMarker } from "../core/block/containers";
import { CODE_INDENT } from "../core/block/line";
import { Paragraph } from "../core/block/paragraph";
import type { BlockRule, OpenLeaf } from "../core/block/parser";
import type { Detail } from "../core/block/tape";
import { Excerpt } from "../core/excerpt";
import { defineExtension } from "../core/extension";
import { LeafText } from "../core/inline/leaf-text";
import type { Extension } from "../core/options";
import { writeContent } from "../core/output/blocks";
import { writeElement } from "../core/output/inlines";
import { closeLine, type NodeType } from "../core/output/output";
import { captured, runAt } from "../core/parsimmon";
import { childrenOf } from "../core/records";
import { Precedence } from "../core/rule-table";
import { reportTagsIn } from "./tags/heads";

/** The kinds of alert. */
export type AlertKind = "note" | "tip" | "important" | "warning" | "caution";

declare module "mdast" {
  interface Blockquote {
    /** Set if the blockquote is an alert. */
    alert?: AlertKind;
    /** The text after an alert's marker. */
    title?: string | null;
  }
}

const TITLES = new Map(
  ["Note", "Tip", "Important", "Warning", "Caution"].map((title) => [title.toLowerCase(), title]),
);

// With a colon after the marker, the line would otherwise be a definition, and vanish.
const firstLine = captured(
  />[ \t]{0,4}\[!(note|tip|important|warning|caution)\](?![([])[:：]?([^\n]*)/i,
  (groups) => ({ alert: groups[1].toLowerCase(), title: groups[2].trim() || null }),
);

/** The marker looks like a paragraph, so the next line may lack its `>` as it may after one. */
const afterFirstLine: OpenLeaf = {
  isLazy: true,
  addLine(parser) {
    parser.entered = parser.stack.length;
    parser.leaf = Paragraph.start(parser);
  },
  close() {},
  copy: () => afterFirstLine,
};

const startAlert: BlockRule = (parser) => {
  const { text, content, origin } = parser.line;
  const match = runAt(firstLine, text, content);
  if (!match) return undefined;
  const line = parser.line.copy();
  skipBlockquoteMarker(line);
  if (line.indent >= CODE_INDENT || !parser.mayNest()) return undefined;
  parser.beginBlock();
  skipBlockquoteMarker(parser.line);
  const { alert, title } = match.value;
  const lineEnd = line.trimmedEnd;
  const toNode: Detail["toNode"] = (store, record, start, end) => {
    const leaf = new LeafText(new Excerpt(store.source, start, lineEnd), store.context);
    reportTagsIn(leaf, 0, lineEnd - start);
    return { type: "blockquote", start, end, alert, title, children: childrenOf(store, record) };
  };
  const container = new Container(
    "blockquote",
    parser.openDetailed({ type: "alert", toNode }, origin),
    lineEnd,
  );
  container.openerLength = title?.length ?? 0;
  parser.openContainer(container);
  parser.leaf = afterFirstLine;
  return "leaf";
};

const blockquote: NodeType = {
  fields: ["alert", "title", "children"],
  writeBlock({ alert, title, children }: Mdast.Blockquote, output) {
    const standardTitle = alert && TITLES.get(alert);
    if (!standardTitle) return false;
    output.writer.open("div", { class: `yume-callout yume-${alert}`, role: "note" });
    writeElement("div", { class: "yume-title" }, [title || standardTitle], output);
    writeContent(children, false, output);
    closeLine("div", output);
  },
};

const extension = defineExtension({
  name: "alerts",
  blockRules: [[Precedence.BeforeCommonMark, [">"], startAlert]],
  holdsLine: (rest) => rest[0] === "[" && /^\[(?:![a-z]*)?(?:\][ \t]*)?$/i.test(rest),
  nodes: { blockquote },
});

/** GitHub's blockquotes that begin with `[!NOTE]` and the like. */
export const alerts = (): Extension => extension;

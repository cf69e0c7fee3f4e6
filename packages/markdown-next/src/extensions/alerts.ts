// An alert is a blockquote whose first line is a marker, such as `[!NOTE]`, and perhaps a title.

import type * as Mdast from "mdast";
import { Container, skipBlockquoteMarker } from "../core/block/containers";
import { Paragraph } from "../core/block/paragraph";
import type { BlockRule, OpenLeaf } from "../core/block/parser";
import type { Detail, Store } from "../core/block/tape";
import { Excerpt } from "../core/excerpt";
import { defineVariants, type Feature } from "../core/extension";
import { LeafText } from "../core/inline/leaf-text";
import type { Leaf } from "../core/nodes";
import type { Extension, Flags } from "../core/options";
import { writeContent } from "../core/output/blocks";
import { writeElement } from "../core/output/inlines";
import { closeLine, type NodeType } from "../core/output/output";
import { captured, runAt } from "../core/parsimmon";
import { childrenOf, inlinesOf } from "../core/records";
import { Precedence } from "../core/rule-table";
import { reportTagsIn } from "./tags/heads";

/** The kind of an alert, from its marker. */
export type AlertKind = "note" | "tip" | "important" | "warning" | "caution";

declare module "mdast" {
  interface Blockquote {
    /** The kind of alert. It is set only if the blockquote is an alert. */
    alert?: AlertKind;
    /** The text that follows an alert's marker on the same line. */
    title?: string | null;
    /** The title, parsed as inline Markdown. It is set only with `alerts: "markdown"`. */
    titleChildren?: Mdast.PhrasingContent[];
  }
}

const TITLES = new Map(
  ["Note", "Tip", "Important", "Warning", "Caution"].map((title) => [title.toLowerCase(), title]),
);

// With a colon after the marker, the line would otherwise be a definition, and vanish. A `-` or `+`
// is the fold mark of Obsidian.
const firstLine = captured(
  />[ \t]{0,4}\[!(note|tip|important|warning|caution)\](?![([])[-+]?[:：]?([^\n]*)/i,
  (groups) => ({ alert: groups[1].toLowerCase(), rest: groups[2] }),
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

function readTitle(store: Store, record: number, content: Excerpt): Leaf | undefined {
  if (store.context.settings.flags.alerts === "markdown")
    return { content, children: inlinesOf(store, record, content) };
  return void reportTagsIn(new LeafText(content, store.context), 0, content.text.length);
}

const startAlert: BlockRule = (parser) => {
  const { text, content, origin } = parser.line;
  const match = runAt(firstLine, text, content);
  if (!match) return undefined;
  const line = parser.line.copy();
  skipBlockquoteMarker(line);
  if (line.isCode || !parser.mayNest()) return undefined;
  parser.beginBlock();
  skipBlockquoteMarker(parser.line);
  const { alert, rest } = match.value;
  const title = rest.trim() || null;
  const lineEnd = line.trimmedEnd;
  const titleStart = Math.min(lineEnd, line.base + match.index - rest.trimStart().length);
  const toNode: Detail["toNode"] = (store, record, start, end) => {
    const content = new Excerpt(store.source, titleStart, titleStart + (title?.length ?? 0));
    const titleChildren = readTitle(store, record, content);
    const children = childrenOf(store, record);
    return { type: "blockquote", start, end, alert, title, titleChildren, children };
  };
  const container = new Container(
    "blockquote",
    parser.openDetailed({ type: "alert", isOneLine: true, toNode }, origin),
    lineEnd,
  );
  container.openerLength = title?.length ?? 0;
  parser.openContainer(container);
  parser.leaf = afterFirstLine;
  return "leaf";
};

const blockquote: NodeType = {
  fields: ["alert", "title", "titleChildren", "children"],
  writeBlock({ alert, title, titleChildren, children }: Mdast.Blockquote, output) {
    const standardTitle = alert && TITLES.get(alert);
    if (!standardTitle) return false;
    output.writer.open("div", { class: `yume-callout yume-${alert}`, role: "note" });
    const inlines = (titleChildren as Leaf | undefined)?.children ?? titleChildren;
    const shown = inlines?.length ? inlines : [(!inlines && title) || standardTitle];
    writeElement("div", { class: "yume-title" }, shown, output);
    writeContent(children, false, output);
    closeLine("div", output);
  },
};

const syntax: Feature = {
  blockRules: [[Precedence.BeforeCommonMark, [">"], startAlert]],
};

const variant = defineVariants("alerts", (mode) => ({
  ...(mode && syntax),
  holdsLine: (rest) => rest[0] === "[" && /^\[(?:![a-z]*)?(?:\][-+]?[ \t]*)?$/i.test(rest),
  nodes: { blockquote },
}));

/**
 * Adds GitHub's alerts, which are blockquotes that begin with a marker such as `[!NOTE]`.
 * @param mode A value of the option `alerts`. Default: `true`.
 */
export const alerts = (mode: Flags["alerts"] = true): Extension => variant(mode);

import P from "parsimmon";
import { labelOf, MAX_LABEL_LENGTH } from "../../commonmark/link-parts";
import { Container } from "../../core/block/containers";
import type { BlockRule } from "../../core/block/parser";
import type { Detail } from "../../core/block/tape";
import { defineExtension } from "../../core/extension";
import type { InlineRule } from "../../core/inline/parser";
import type { Extension } from "../../core/options";
import type { NodeType } from "../../core/output/output";
import { runAt, sticky } from "../../core/parsimmon";
import { childrenOf } from "../../core/records";
import { Precedence } from "../../core/rule-table";
import { Footnotes, keyOfFootnote } from "./section";

const CONTENT_INDENT = 4;

/** `[^label]`. Gives the label. */
const bracketedLabel = sticky(
  new RegExp(`\\[\\^(?:[^ \\t\\n[\\]\\\\]|\\\\[^ \\t\\n]){1,${MAX_LABEL_LENGTH}}\\]`),
).map((source) => source.slice("[^".length, -"]".length));

const marker = bracketedLabel.skip(P.string(":"));

/** `[^label]:`, and the blocks that are indented under it. */
const startDefinition: BlockRule = (parser) => {
  const { line } = parser;
  const match = runAt(marker, line.text, line.content);
  if (!match || !parser.mayNest()) return undefined;
  parser.beginBlock();
  const { identifier, label } = labelOf(match.value, parser.settings);
  const type = "footnoteDefinition";
  const toNode: Detail["toNode"] = (store, record, start, end) => ({
    type,
    start,
    end,
    identifier,
    label,
    children: childrenOf(store, record),
  });
  const detail = { type, key: keyOfFootnote({ identifier }), record: parser.tape.length, toNode };
  const record = parser.openDetailed(detail, line.origin);
  parser.openContainer(new Container("indented", record, line.base + match.index, CONTENT_INDENT));
  line.skipMarker(match.index - line.content);
  line.skipIndent(line.indent);
  return "container";
};

const reference: InlineRule = (parser, at) => {
  const { source, context } = parser;
  const start = source[at] === "!" ? at + 1 : at;
  const match =
    source[start + 1] === "^" && context.mayDeclare && runAt(bracketedLabel, source, start);
  if (!match) return undefined;
  const { identifier, label } = labelOf(match.value, context.settings);
  if (!context.lookUp(keyOfFootnote({ identifier }))) return undefined;
  const end = match.index;
  // A sentence may end in `!` before its footnote.
  if (start > at) return source[end] === "(" ? undefined : start;
  return parser.addNode({
    type: "footnoteReference",
    start,
    end,
    identifier,
    label,
    alt: `[^${label}]`,
  });
};

/** In a stream the definition comes later, and until then the caret must open no added delimiter. */
const awaitedReference: InlineRule = ({ source }, at) =>
  at > 0 && runAt(bracketedLabel, source, at - 1) ? at + 1 : undefined;

const footnoteDefinition: NodeType = {
  fields: ["identifier", "label", "children"],
  isHidden: () => true,
  keyOf: keyOfFootnote,
};

const footnoteReference: NodeType = {
  fields: ["identifier", "label"],
  writeInline: (node, output) =>
    (output.appendix as Footnotes | undefined)?.writeReference(node, output),
};

const extension = defineExtension({
  name: "footnotes",
  blockRules: [[Precedence.BeforeCommonMark, ["["], startDefinition]],
  inlineRules: [[Precedence.BeforeCommonMark, ["[", "!["], reference]],
  tailRules: [[Precedence.Delimiter, ["^"], awaitedReference]],
  nodes: { footnoteDefinition, footnoteReference },
  output: { startAppendix: () => new Footnotes() },
});

/** GitHub's `[^label]` and `[^label]: text`. */
export const footnotes = (): Extension => extension;

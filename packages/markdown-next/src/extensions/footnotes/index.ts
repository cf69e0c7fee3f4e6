import P from "parsimmon";
import { labelOf, MAX_LABEL_LENGTH } from "../../commonmark/link-parts";
import { Container } from "../../core/block/containers";
import type { BlockRule } from "../../core/block/parser";
import type { Detail } from "../../core/block/tape";
import { defineExtension } from "../../core/extension";
import type { InlineRule } from "../../core/inline/parser";
import { holding } from "../../core/inline/tail";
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
  const end = match.index;
  const isDefined = context.lookUp(keyOfFootnote({ identifier })) !== undefined;
  // In a stream the definition comes later, unless this is the text of a link.
  if (!isDefined && (!context.guesses || source[end] === "(")) return undefined;
  // A sentence may end in `!` before its footnote.
  if (start > at) return source[end] === "(" ? undefined : start;
  const alt = `[^${label}]`;
  const node = { type: "footnoteReference" as const, start, end, identifier, label, alt };
  if (!isDefined) context.guesses!.add(node);
  return parser.addNode(node);
};

const HALF_LABEL = /\[(?:\^[^\s[\]]*)?/;

/** A label that begins a line may be that of a definition. */
const HALF_MARKER = new RegExp(`^${HALF_LABEL.source}\\]?$`);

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
  value: true,
  blockRules: [[Precedence.BeforeCommonMark, ["["], startDefinition]],
  inlineRules: [[Precedence.BeforeCommonMark, ["[", "!["], reference]],
  tailRules: [[Precedence.BeforeCommonMark, ["["], holding(HALF_LABEL)]],
  holdsLine: (rest) => rest[1] === "^" && HALF_MARKER.test(rest),
  nodes: { footnoteDefinition, footnoteReference },
  output: { startAppendix: () => new Footnotes() },
});

/** Adds GitHub's footnotes: `[^label]` and `[^label]: text`. */
export const footnotes = (): Extension => extension;

import { endOfRun } from "../core/characters";
import { defineExtension } from "../core/extension";
import { addRun } from "../core/inline/delimiter-runs";
import type { InlineRule } from "../core/inline/parser";
import { holding } from "../core/inline/tail";
import type { Emphasis, InlineNode, Inlines } from "../core/nodes";
import type { Extension } from "../core/options";
import { writeElement } from "../core/output/inlines";
import type { Output } from "../core/output/output";
import { Precedence } from "../core/rule-table";

const MARKER = "~~";

const asDeleted = (pair: Emphasis): InlineNode =>
  Object.assign<object, object>(pair, { type: "delete" }) as InlineNode;

const tildes: InlineRule = (parser, at) => {
  const end = endOfRun(parser.source, at);
  if (end - at === MARKER.length) addRun(parser, at, end, asDeleted);
  return end;
};

const writeInline = ({ children }: Inlines, output: Output): void =>
  writeElement("del", undefined, children, output);

const extension = defineExtension({
  name: "strikethrough",
  takes: (marker) => marker === MARKER,
  inlineRules: [[Precedence.AfterCommonMark, [MARKER], tildes]],
  tailRules: [[Precedence.AfterCommonMark, ["~"], holding(/~+/)]],
  nodes: { delete: { writeInline } },
});

/** Adds GitHub's strikethrough: `~~deleted text~~`. */
export const strikethrough = (): Extension => extension;

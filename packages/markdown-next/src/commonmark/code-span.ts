import { endOfRun } from "../core/characters";
import { withoutPadding } from "../core/inline/code-spans";
import type { InlineRule } from "../core/inline/parser";
import { addOpenSpan } from "../core/inline/tail";

export const codeSpan: InlineRule = (parser, start) => {
  const { source } = parser;
  const span = parser.codeSpans.spanAt(start);
  if (!span) {
    parser.leaf.hasOpenCode = true;
    return endOfRun(source, start);
  }
  const { end, fence } = span;
  const value = withoutPadding(source.slice(start + fence, end - fence));
  return parser.addNode({ type: "inlineCode", start, end, value });
};

export const openCodeSpan: InlineRule = (parser, start) => {
  const { source } = parser;
  if (parser.codeSpans.spanAt(start)) return undefined;
  const end = endOfRun(source, start);
  return addOpenSpan(parser, "inlineCode", start, source.slice(end), source.slice(start, end));
};

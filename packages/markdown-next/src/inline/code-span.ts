import { endOfRun } from "../common/characters";
import { withoutPadding } from "../common/code-spans";
import type { Rule } from "./reader";

export const codeSpan: Rule = (reader, start) => {
  const { source } = reader;
  const span = reader.codeSpans.spanAt(start);
  if (!span) {
    reader.leaf.hasOpenCode = true;
    return endOfRun(source, start);
  }
  const { end, fence } = span;
  const value = withoutPadding(source.slice(start + fence, end - fence));
  return reader.addNode({ type: "inlineCode", start, end, value });
};

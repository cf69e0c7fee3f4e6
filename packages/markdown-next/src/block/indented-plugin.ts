import { pluginMarker } from "../inline/marker";
import { runAt, sticky } from "../parsimmon";
import { Opener } from "./doubts";
import { IndentedLines } from "./indented-code";
import type { BlockStart } from "./reader";

const CONTENT_INDENT = 2;

const loneMarker = pluginMarker.skip(sticky(/[ \t]*\n/));

/** `@[name:args]` alone on a line. With no indented line just under it, it is inline. */
export const startIndentedPlugin: BlockStart = (reader) => {
  const start = reader.line.origin;
  const match = runAt(loneMarker, reader.line.text, reader.line.content);
  if (!match || !reader.settings.hasPlugin(match.value[0])) return undefined;
  if (!reader.doubts.mayTry(Opener.Other, start) || !reader.mayNest()) return undefined;
  const [name, args] = match.value;
  const indent = reader.line.indent + CONTENT_INDENT;
  const content = new IndentedLines(start, indent, (lines, end) => {
    const text = reader.tape.addText(lines, start, end);
    reader.addDetailed({ type: "marker", name, args, text }, start, end);
  });
  return reader.tryVerbatim({
    take({ line }) {
      if (line.isBlank || line.indent < indent) return reader.giveUp();
      reader.confirm();
      reader.verbatim = content;
      return content.take(reader);
    },
    cutOff: () => reader.giveUp(),
  });
};

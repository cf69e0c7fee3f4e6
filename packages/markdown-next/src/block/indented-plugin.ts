import { pluginMarker } from "../inline/marker";
import { runAt, sticky } from "../parsimmon";
import type { PluginUse } from "../tree";
import { Excerpt } from "./excerpt";
import { endOfIndented } from "./indented-code";
import { trimmedEnd } from "./line";
import type { BlockStart } from "./reader";

const CONTENT_INDENT = 2;

const loneMarker = pluginMarker.skip(sticky(/[ \t]*\n/));

/** `@[name:args]` alone on a line. With no indented line just under it, it is inline. */
export const startIndentedPlugin: BlockStart = (reader) => {
  const { line } = reader;
  const match = runAt(loneMarker, line.text, line.content);
  if (!match || !reader.canNest || !reader.settings.hasPlugin(match.value[0])) return undefined;
  const indent = line.indent + CONTENT_INDENT;
  let hasContent = false;
  reader.lookAhead((next) => {
    hasContent = !next.isBlank && next.indent >= indent;
    return false;
  });
  if (!hasContent) return undefined;

  const lines = new Excerpt(reader.source, line.end + 1);
  const end = endOfIndented(reader, indent);
  reader.copyThrough(end, indent, lines);
  reader.skipThrough(end);
  const [name, args] = match.value;
  const source = lines.text;
  const use: PluginUse = { type: "plugin", name, form: "indented", args, source, content: null };
  reader.addBlock(use);
  const content = new Excerpt(lines, source.search(/[^ \t]/), trimmedEnd(source, 0, source.length));
  reader.readInlinesLater(content, reader.depth + 1, (inlines) => {
    use.content = [...inlines, { type: "softBreak" }];
  });
  return "leaf";
};

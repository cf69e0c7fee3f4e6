import { byFirstCharacter, runAt, sticky } from "../parsimmon";
import { htmlClosingTag, htmlOpenTag } from "../common/html-tags";
import type { Reader, Rule } from "./reader";

/** After `<`, how the other kinds of markup start. Each gives the text that ends it. */
const terminator = byFirstCharacter([
  // Its dashes may be those of its end, as in `<!-->`.
  ["!", sticky(/!(?=--)/).result("-->")],
  ["!", sticky(/!\[CDATA\[/).result("]]>")],
  ["!", sticky(/![A-Za-z]/).result(">")],
  ["?", sticky(/\?/).result("?>")],
]);

function endOfOtherMarkup(reader: Reader, at: number): number | undefined {
  const opened = runAt(terminator, reader.source, at + 1);
  if (!opened || reader.absentEnds?.has(opened.value)) return undefined;
  const found = reader.source.indexOf(opened.value, opened.index);
  if (found >= 0) return found + opened.value.length;
  (reader.absentEnds ??= new Set()).add(opened.value);
  return undefined;
}

function endOfTag(reader: Reader, at: number): number | undefined {
  const { source } = reader;
  const open = runAt(htmlOpenTag, source, at);
  const closing = open ? undefined : runAt(htmlClosingTag, source, at);
  const name = open?.value.name ?? closing?.value;
  if (name === "a" || name === "A") reader.inRawLink = open !== undefined;
  return (open ?? closing)?.index;
}

export const rawHtml: Rule = (reader, at) => {
  const end = endOfTag(reader, at) ?? endOfOtherMarkup(reader, at);
  if (end === undefined) return undefined;
  return reader.add({ type: "inlineHtml", html: reader.source.slice(at, end) }, at, end);
};

import { wordSet } from "@yume-dsl/rich-text/elements";
import { byFirstCharacter, runAt, sticky } from "../parsimmon";
import { htmlClosingTag, htmlOpenTag } from "../common/html-tags";
import type { InlineReader, Rule } from "./reader";

/** After `<`, how the other kinds of markup start. Each gives the text that ends it. */
const terminator = byFirstCharacter([
  // Its dashes may be those of its end, as in `<!-->`.
  ["!", sticky(/!(?=--)/).result("-->")],
  ["!", sticky(/!\[CDATA\[/).result("]]>")],
  ["!", sticky(/![A-Za-z]/).result(">")],
  ["?", sticky(/\?/).result("?>")],
]);

function endOfOtherMarkup(reader: InlineReader, at: number): number | undefined {
  const opened = runAt(terminator, reader.source, at + 1);
  if (!opened || reader.wouldFail(opened.value, at)) return undefined;
  const found = reader.source.indexOf(opened.value, opened.index);
  if (found >= 0) return found + opened.value.length;
  return void reader.noteFailure(opened.value, reader.source.length);
}

function endOfTag(reader: InlineReader, at: number): number | undefined {
  const { source } = reader;
  const open = runAt(htmlOpenTag, source, at);
  const closing = open ? undefined : runAt(htmlClosingTag, source, at);
  const name = open?.value.name ?? closing?.value;
  if (name === "a" || name === "A") reader.inRawLink = open !== undefined;
  return (open ?? closing)?.index;
}

const addHtml = (
  reader: InlineReader,
  start: number,
  end: number | undefined,
): number | undefined =>
  end && reader.addNode({ type: "html", start, end, value: reader.source.slice(start, end) });

export const rawHtml: Rule = (reader, at) =>
  addHtml(reader, at, endOfTag(reader, at) ?? endOfOtherMarkup(reader, at));

const lineBreak = sticky(/<br[ \t\n]*\/?>/i);

/** With `html: "minimal"`: `<br>` and closed comments. */
export const minimalHtml: Rule = (reader, start) => {
  const { source } = reader;
  if (source.startsWith("<!--", start))
    return addHtml(reader, start, endOfOtherMarkup(reader, start));
  const end = runAt(lineBreak, source, start)?.index;
  return end && reader.addNode({ type: "break", start, end, isSoft: false });
};

/** Whoever writes one of these means HTML. Other names are as often a type or a placeholder. */
const COMMON_ELEMENTS = wordSet(
  "a b blockquote br center code dd del details div dl dt em figure h1 h2 h3 h4 h5 h6 hr i img ins",
  "kbd li mark ol p picture pre ruby s small span strong sub summary sup table td th tr u ul",
);

const tagName = sticky(/<(?:[a-z]|[a-zA-Z][a-zA-Z\d]{1,9})(?=[ \t\n/>])/);

/** Reads nothing, but notes a common element that is left as text. */
export const elementAsText: Rule = (reader, at) => {
  const { elementsAsText } = reader.context;
  const name = runAt(tagName, reader.source, at)?.value.slice(1).toLowerCase();
  if (!name || !COMMON_ELEMENTS.has(name) || elementsAsText.has(name)) return undefined;
  if (runAt(htmlOpenTag, reader.source, at)) {
    elementsAsText.set(name, reader.leaf.excerpt.originOf(reader.toLeaf(at)));
  }
  return undefined;
};

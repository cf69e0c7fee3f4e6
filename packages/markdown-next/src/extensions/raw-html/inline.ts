import { wordSet } from "@yume-dsl/rich-text/elements";
import P from "parsimmon";
import type { InlineParser, InlineRule } from "../../core/inline/parser";
import { runAt, sticky } from "../../core/parsimmon";
import { htmlClosingTag, htmlOpenTag } from "./html-tags";

/** After `<`, how the other kinds of markup start. Each gives the text that ends it. */
const terminator = P.alt(
  // Its dashes may be those of its end, as in `<!-->`.
  sticky(/!(?=--)/).result("-->"),
  sticky(/!\[CDATA\[/).result("]]>"),
  sticky(/![A-Za-z]/).result(">"),
  sticky(/\?/).result("?>"),
);

function endOfOtherMarkup(parser: InlineParser, at: number): number | undefined {
  const opened = runAt(terminator, parser.source, at + 1);
  if (!opened || parser.wouldFail(opened.value, at)) return undefined;
  const found = parser.source.indexOf(opened.value, opened.index);
  if (found >= 0) return found + opened.value.length;
  return void parser.noteFailure(opened.value, parser.source.length);
}

function endOfTag(parser: InlineParser, at: number): number | undefined {
  const { source } = parser;
  const open = runAt(htmlOpenTag, source, at);
  const closing = open ? undefined : runAt(htmlClosingTag, source, at);
  const name = open?.value.name ?? closing?.value;
  if (name === "a" || name === "A") parser.inRawLink = open !== undefined;
  return (open ?? closing)?.index;
}

const addHtml = (
  parser: InlineParser,
  start: number,
  end: number | undefined,
): number | undefined =>
  end && parser.addNode({ type: "html", start, end, value: parser.source.slice(start, end) });

export const anyHtml: InlineRule = (parser, at) =>
  addHtml(parser, at, endOfTag(parser, at) ?? endOfOtherMarkup(parser, at));

const lineBreak = sticky(/<br[ \t\n]*\/?>/i);

/** With `html: "minimal"`: `<br>` and closed comments. */
export const minimalHtml: InlineRule = (parser, start) => {
  const { source } = parser;
  if (source.startsWith("<!--", start))
    return addHtml(parser, start, endOfOtherMarkup(parser, start));
  const end = runAt(lineBreak, source, start)?.index;
  return end && parser.addNode({ type: "break", start, end, isSoft: false });
};

/** Whoever writes one of these means HTML. Other names are as often a type or a placeholder. */
const COMMON_ELEMENTS = wordSet(
  "a b blockquote br center code dd del details div dl dt em figure h1 h2 h3 h4 h5 h6 hr i img ins",
  "kbd li mark ol p picture pre ruby s small span strong sub summary sup table td th tr u ul",
);

const tagName = sticky(/<(?:[a-z]|[a-zA-Z][a-zA-Z\d]{1,9})(?=[ \t\n/>])/);

/** Reads nothing, but notes a common element that is left as text. */
export const elementAsText: InlineRule = (parser, at) => {
  const { elementsAsText } = parser.context;
  const name = runAt(tagName, parser.source, at)?.value.slice(1).toLowerCase();
  if (!name || !COMMON_ELEMENTS.has(name) || elementsAsText.has(name)) return undefined;
  if (runAt(htmlOpenTag, parser.source, at)) {
    elementsAsText.set(name, parser.leaf.excerpt.originOf(parser.toLeaf(at)));
  }
  return undefined;
};

import P from "parsimmon";
import { runAt, sticky } from "../parsimmon";
import { isVoid, htmlClosingTag, htmlOpenTag } from "../common/html-tags";
import { Excerpt } from "./excerpt";
import { Paragraph } from "./paragraph";
import type { BlockStart } from "./reader";

const VERBATIM_ELEMENTS = "pre|script|style|textarea";

const BLOCK_ELEMENTS = `address article aside base basefont blockquote body caption center col
  colgroup dd details dialog dir div dl dt fieldset figcaption figure footer form frame frameset
  h[1-6] head header hr html iframe legend li link main menu menuitem nav noframes ol optgroup
  option p param search section summary table tbody td tfoot th thead title tr track ul`.replace(
  /\s+/g,
  "|",
);

interface Kind {
  /** Runs on the first line alone. */
  start: P.Parser<unknown>;
  /** What the last line contains. Without it, the block ends before a blank line. */
  end?: RegExp;
  yieldsToParagraph?: boolean;
}

const caseless = (source: string): RegExp => new RegExp(source, "i");

const loneTag = sticky(caseless(`(?!<(?:${VERBATIM_ELEMENTS})[ \\t/>])`))
  .then(P.alt<unknown>(htmlOpenTag, htmlClosingTag))
  .skip(sticky(/[ \t]*$/));

/** In order of precedence. */
const KINDS: Kind[] = [
  {
    start: sticky(caseless(`<(?:${VERBATIM_ELEMENTS})(?:[ \\t>]|$)`)),
    end: caseless(`</(?:${VERBATIM_ELEMENTS})>`),
  },
  { start: sticky(/<!--/), end: /-->/ },
  { start: sticky(/<\?/), end: /\?>/ },
  { start: sticky(/<![A-Za-z]/), end: />/ },
  { start: sticky(/<!\[CDATA\[/), end: /\]\]>/ },
  { start: sticky(caseless(`</?(?:${BLOCK_ELEMENTS})(?:[ \\t>]|/>|$)`)) },
  { start: loneTag, yieldsToParagraph: true },
];

/** Their content is a program, which reading it as Markdown would break. */
const PROGRAM_ELEMENTS = new Set(["script", "style"]);

/** Whether a line starts with an element that is void, or that it also closes. */
function startsWithWholeElement(line: string): boolean {
  const first = runAt(htmlOpenTag, line, 0);
  if (!first) return false;
  const name = first.value.name.toLowerCase();
  if (PROGRAM_ELEMENTS.has(name)) return false;
  if (first.value.selfClosing || isVoid(name)) return true;
  let open = 1;
  for (let at = line.indexOf("<", first.index); at >= 0 && open > 0;) {
    const opening = runAt(htmlOpenTag, line, at);
    const closing = opening ? undefined : runAt(htmlClosingTag, line, at);
    if (opening?.value.name.toLowerCase() === name && !opening.value.selfClosing) open++;
    if (closing?.value.toLowerCase() === name) open--;
    at = line.indexOf("<", (opening ?? closing)?.index ?? at + 1);
  }
  return open === 0;
}

export const startHtmlBlock: BlockStart = (reader) => {
  const { line, text, settings } = reader;
  if (!settings.html) return undefined;
  const first = text.slice(line.content, line.end);
  const kind = KINDS.find(({ start }) => runAt(start, first, 0));
  if (!kind || (kind.yieldsToParagraph && reader.leaf instanceof Paragraph)) return undefined;
  if (settings.dialect.oneLineHtmlIsInline && startsWithWholeElement(first)) return undefined;

  const lines = new Excerpt(reader.source, line.offset);
  lines.addLine(line);
  let { end } = line;
  if (!kind.end?.test(first)) {
    reader.lookAhead((next) => {
      if (!kind.end && next.isBlank) return false;
      lines.addLine(next);
      end = next.end;
      return !kind.end?.test(text.slice(next.content, end));
    });
  }
  reader.addBlock({ type: "htmlBlock", html: lines.text.slice(0, -1) });
  reader.skipThrough(end);
  return "leaf";
};

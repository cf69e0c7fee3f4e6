import { isVoidElement } from "@yume-dsl/rich-text/elements";
import P from "parsimmon";
import { type BlockParser, type BlockRule, GrowingVerbatim } from "../../core/block/parser";
import { Kind } from "../../core/block/tape";
import { runAt, sticky } from "../../core/parsimmon";
import { htmlClosingTag, htmlOpenTag } from "./html-tags";

const VERBATIM_ELEMENTS = "pre|script|style|textarea";

const BLOCK_ELEMENTS = `address article aside base basefont blockquote body caption center col
  colgroup dd details dialog dir div dl dt fieldset figcaption figure footer form frame frameset
  h[1-6] head header hr html iframe legend li link main menu menuitem nav noframes ol optgroup
  option p param search section summary table tbody td tfoot th thead title tr track ul`.replace(
  /\s+/g,
  "|",
);

interface Sort {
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
const SORTS: Sort[] = [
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
  if (first.value.selfClosing || isVoidElement(name)) return true;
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

class HtmlBlock extends GrowingVerbatim {
  constructor(
    start: number,
    private readonly lastLine: Sort["end"],
  ) {
    super(start);
  }

  take(parser: BlockParser): boolean {
    const { line } = parser;
    const isTaken = this.lastLine !== undefined || !line.isBlank;
    if (isTaken) this.addLine(line);
    if (!isTaken || this.lastLine?.test(line.text.slice(line.content, line.end))) {
      this.closeEarly(parser);
    }
    return isTaken;
  }

  override cutOff(parser: BlockParser): void {
    const { source, lineStart, settings, scope } = parser;
    // In remark a block that still waits for its end keeps the document's last line feed.
    const waits = settings.dialect.followsRemark && this.lastLine && scope.blockquoteLevel === 0;
    if (waits && lineStart === source.length && source.hasBreakBefore(lineStart)) this.end++;
    this.closeEarly(parser);
  }

  closeEarly(parser: BlockParser): void {
    parser.endVerbatim();
    parser.addLines(Kind.Html, this.lines, this.start, this.end);
  }
}

export const startHtmlBlock: BlockRule = (parser) => {
  const { line: opening, settings } = parser;
  const first = opening.text.slice(opening.content, opening.end);
  const sort = SORTS.find(({ start }) => runAt(start, first, 0));
  if (!sort || (sort.yieldsToParagraph && parser.leaf?.isLazy)) return undefined;
  if (settings.dialect.oneLineHtmlIsInline && startsWithWholeElement(first)) return undefined;

  const block = new HtmlBlock(opening.base + opening.offset, sort.end);
  parser.openVerbatim(block);
  block.take(parser);
  return "leaf";
};

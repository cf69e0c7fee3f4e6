// The scanner reads a tag's head and arguments. A body is lines like any others: a block tag is a
// fenced container, a raw tag is verbatim, and both are text unless their closer comes.

import { type FoundArguments, unescapeRawBody } from "@yume-dsl/rich-text";
import { Opener } from "../../core/block/backtracking";
import type { Checkpoint } from "../../core/block/containers";
import { addTextOpener, openFenced, prefixesOf } from "../../core/block/fenced-containers";
import type { Line } from "../../core/block/line";
import { Lines } from "../../core/block/lines";
import {
  type BlockParser,
  type BlockRule,
  GrowingVerbatim,
  type Verbatim,
} from "../../core/block/parser";
import type { Detail, Store } from "../../core/block/tape";
import { MAX_NESTING, type Tags } from "../../core/context";
import { Excerpt } from "../../core/excerpt";
import { LeafText } from "../../core/inline/leaf-text";
import type { Body, Range } from "../../core/nodes";
import { valueOf } from "../../core/records";
import { refusalOf, tagOf } from "./arguments";
import { blockBodyOf, rawBodyOf } from "./body";
import { closerOn } from "./closers";
import { TagText } from "./tag-text";

/** A tag whose arguments end in an opener on the parser's line. */
interface Opened {
  head: Excerpt;
  found: FoundArguments;
  text: TagText;
  indent: number;
}

const isAccepted = (tags: Tags, found: FoundArguments, { text }: Excerpt): boolean =>
  tags.shapes.get(found.name)?.forms.includes(found.form) === true && !refusalOf(text, found, tags);

function hasBodyHeadAt({ finder, shapes }: Tags, { text, content }: Line): boolean {
  const forms = finder.hasHeadAt(text, content) && shapes.get(finder.nameAt(text, content)!)!.forms;
  return forms && forms.some((form) => form !== "inline");
}

/** Whether the line ends in a token. */
function endsIn({ finder }: Tags, { text, content, end }: Line, ...tokens: string[]): boolean {
  const line = text.slice(content, end);
  return tokens.some((token) => {
    // Most lines lack it, which a search forwards finds out much faster.
    const at = line.includes(token) ? line.lastIndexOf(token) : -1;
    return at >= 0 && finder.endsLineAt(line, at + token.length);
  });
}

/** Gives the range of a tag's body as far as its line has it, and where the tag ends if there. */
function readFirstLine(parser: BlockParser, { head, found, text }: Opened): [Range, end?: number] {
  const tags = parser.settings.tags!;
  const { rawClose, blockClose } = tags.finder.syntax;
  const isEmpty = tags.finder.endsLineAt(head.text, found.end);
  const mayClose = !isEmpty && endsIn(tags, parser.line, rawClose, blockClose);
  const whole = mayClose ? text.lookup.tagAt(0) : undefined;
  const start = isEmpty ? parser.nextLineStart : head.originOf(found.end);
  const end = whole ? head.originOf(whole.contentEnd) : start;
  return [{ start, end }, whole && head.originOfEnd(whole.end)];
}

const detailOf = (
  { head, found }: Opened,
  bodyOf: (store: Store, record: number) => Body,
): Detail => ({
  type: "tag",
  toNode(store, record, start, end) {
    const leaf = new LeafText(head, store.context);
    return tagOf(leaf, found, { start, end }, store.tape.depth(record), bodyOf(store, record));
  },
});

const rawSortOf = ({ stack, entered }: BlockParser, indent: number): string =>
  `raw ${stack.slice(0, entered).reduce((sum, container) => sum + container.indent, indent)}`;

class RawBody extends GrowingVerbatim {
  readonly markerIndent: number;

  constructor(
    private readonly opened: Opened,
    start: number,
    private readonly sort: string,
    nextLineStart: number,
  ) {
    super(start, new Lines(start, nextLineStart), Math.max(start, nextLineStart - 1));
    this.markerIndent = opened.indent;
    this.openerLength = opened.head.text.length;
  }

  hidesCloser(): boolean {
    return true;
  }

  take(parser: BlockParser): boolean {
    const { line } = parser;
    const tags = parser.settings.tags!;
    line.skipIndent(this.markerIndent);
    if (line.indent === 0 && closerOn(line, tags) === "raw") {
      this.closeEarly(parser, line.origin + tags.finder.syntax.rawClose.length);
    } else this.addLine(line);
    return true;
  }

  override cutOff(parser: BlockParser): void {
    parser.giveUp(this.sort);
  }

  closeEarly(parser: BlockParser, end = this.end, bodyEnd = this.end): void {
    const { opened, start } = this;
    const { syntax } = parser.settings.tags!.finder;
    parser.endVerbatim();
    const text = parser.tape.addText(this.lines, start, bodyEnd);
    const decode = (lines: string): string => unescapeRawBody(lines, syntax);
    const detail = detailOf(opened, (store, record) =>
      rawBodyOf(valueOf(store, record, text, decode), start, bodyEnd),
    );
    parser.addDetailed(detail, opened.head.originOf(0), end);
  }
}

/** Goes on from the attempt at the tag's head. */
function openRawBody(parser: BlockParser, opened: Opened): void {
  const [{ start, end }, tagEnd] = readFirstLine(parser, opened);
  const sort = rawSortOf(parser, opened.indent);
  const body = new RawBody(opened, start, sort, parser.nextLineStart);
  if (tagEnd !== undefined) body.closeEarly(parser, tagEnd, end);
  else if (parser.backtracking.isEndless(parser.scope, sort, opened.head.originOf(0)))
    parser.giveUp();
  else parser.verbatim = body;
}

function openBlockBody(parser: BlockParser, opened: Opened, checkpoint?: Checkpoint): void {
  const { line } = parser;
  const [body, tagEnd] = readFirstLine(parser, opened);
  const detail = detailOf(opened, (store, record) => blockBodyOf(store, record, body, prefixes));
  const tag = openFenced(parser, detail, opened, "block", body, checkpoint);
  tag.end = tagEnd ?? 0;
  tag.closesOnItsLine = tagEnd !== undefined;
  const prefixes = prefixesOf(parser);
  const end = tag.closesOnItsLine ? body.end - line.base : line.end;
  line.narrow(Math.min(body.start - line.base, end), end);
}

/** Tells whether the rest of the line is left to be read, as the start of a block body. */
function openBody(parser: BlockParser, opened: Opened): boolean {
  if (opened.found.form === "raw") {
    openRawBody(parser, opened);
    return false;
  }
  const checkpoint = parser.confirm();
  parser.endVerbatim();
  openBlockBody(parser, opened, checkpoint);
  return true;
}

/** A head whose arguments go on past its line. They are scanned again only where they may end. */
function longHead(head: Excerpt, indent: number, tags: Tags): Verbatim {
  const { rawOpen, blockOpen, rawClose, blockClose } = tags.finder.syntax;
  let hasPassedBlank = false;
  return {
    take(parser) {
      const { line, lineStart } = parser;
      // The next such head would otherwise read the same lines again.
      if (hasBodyHeadAt(tags, line)) return parser.giveUp();
      const previousEnd = lineStart - 1;
      line.skipIndent(indent);
      head.add(previousEnd, lineStart);
      head.add(line.base + line.offset, line.base + line.end, line.padding);
      const mustEnd = endsIn(tags, line, rawOpen, blockOpen, rawClose, blockClose);
      if (!mustEnd && (hasPassedBlank || !line.isBlank)) return true;
      hasPassedBlank = true;
      const text = new TagText(head.text, tags);
      const found = text.lookup.argumentsAt(0);
      if (!found && !mustEnd) return true;
      const opensHere = found && found.form !== "inline" && head.originOfEnd(found.end) > lineStart;
      if (!opensHere || !isAccepted(tags, found, head)) return parser.giveUp();
      return !openBody(parser, { head, found, text, indent });
    },
    cutOff: (parser) => parser.giveUp(),
  };
}

/** A raw or block tag that begins a line and ends one. */
export const startTag: BlockRule = (parser) => {
  const { line } = parser;
  const tags = parser.settings.tags!;
  const { tagPrefix, rawOpen, blockOpen } = tags.finder.syntax;
  if (!line.text.startsWith(tagPrefix, line.content)) return undefined;
  if (!parser.backtracking.mayTry(Opener.Tag, line.origin)) return undefined;
  const mayHaveBody = hasBodyHeadAt(tags, line);
  if (!mayHaveBody && !endsIn(tags, line, rawOpen, blockOpen)) return undefined;

  const { indent } = line;
  const head = new Excerpt(parser.source, line.origin, line.base + line.end);
  const text = new TagText(head.text, tags);
  const found = text.lookup.argumentsAt(0);
  const fits = parser.depth < MAX_NESTING;
  if (found?.form === "inline") return undefined;
  if (found && !(fits && isAccepted(tags, found, head))) {
    if (tags.finder.endsLineAt(head.text, found.end)) addTextOpener(parser, found.form);
    return undefined;
  }
  if (!fits || !mayHaveBody) return undefined;
  parser.tryVerbatim(longHead(head, indent, tags), Opener.Tag);
  return found && openBody(parser, { head, found, text, indent }) ? "container" : "leaf";
};

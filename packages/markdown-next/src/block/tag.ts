// The scanner reads a tag's head and arguments. A body is lines like any others: a block tag is a
// container with no marker, a raw tag is verbatim, and both are text unless their closer comes.

import type { FoundArguments } from "@yume-dsl/rich-text";
import { TagText } from "../common/tag-text";
import { MAX_NESTING, type Tags } from "../context";
import { Excerpt } from "../source/excerpt";
import type { Checkpoint } from "./checkpoint";
import { Container } from "./containers";
import { Opener } from "./doubts";
import type { Line } from "./line";
import { copyWithLines, Lines } from "./lines";
import type { BlockReader, BlockStart, GrowingVerbatim, Verbatim } from "./reader";
import { closerOn } from "./tag-closers";
import { Kind, type TagDetail } from "./tape";

/** A tag whose arguments end in an opener on the reader's line. */
interface Opened {
  head: Excerpt;
  found: FoundArguments;
  text: TagText;
  indent: number;
}

const hasForm = ({ shapes }: Tags, { name, form }: FoundArguments): boolean =>
  shapes.get(name)?.forms.includes(form) ?? false;

function hasBodyHeadAt({ finder, shapes }: Tags, { text, content }: Line): boolean {
  const forms = finder.hasHeadAt(text, content) && shapes.get(finder.nameAt(text, content)!)!.forms;
  return forms && forms.some((form) => form !== "inline");
}

/** Whether the line ends in a token. */
function endsIn({ finder }: Tags, { text, content, end }: Line, ...tokens: string[]): boolean {
  const line = text.slice(content, end);
  return tokens.some((token) => {
    const at = line.lastIndexOf(token);
    return at >= 0 && finder.endsLineAt(line, at + token.length);
  });
}

/** Gives the detail of a tag, with its body as far as the line has it, and where it ends if there. */
function readFirstLine(
  reader: BlockReader,
  { head, found, text }: Opened,
): [TagDetail, end?: number] {
  const tags = reader.settings.tags!;
  const { rawClose, blockClose } = tags.finder.syntax;
  const isEmpty = tags.finder.endsLineAt(head.text, found.end);
  const mayClose = !isEmpty && endsIn(tags, reader.line, rawClose, blockClose);
  const whole = mayClose ? text.lookup.tagAt(0) : undefined;
  const bodyStart = isEmpty ? reader.nextLineStart : head.originOf(found.end);
  const bodyEnd = whole ? head.originOf(whole.contentEnd) : bodyStart;
  const detail: TagDetail = { type: "tag", head, found, bodyStart, bodyEnd, text: 0, markings: [] };
  return [detail, whole && head.originOfEnd(whole.end)];
}

const rawSortOf = ({ stack, entered }: BlockReader, indent: number): string =>
  `raw ${stack.slice(0, entered).reduce((sum, container) => sum + container.indent, indent)}`;

class RawBody implements GrowingVerbatim {
  readonly lines: Lines;
  private bodyEnd: number;

  constructor(
    private readonly detail: TagDetail,
    readonly markerIndent: number,
    private readonly sort: string,
    nextLineStart: number,
  ) {
    this.lines = new Lines(detail.bodyStart, nextLineStart);
    this.bodyEnd = Math.max(detail.bodyStart, nextLineStart - 1);
  }

  get openerLength(): number {
    return this.detail.head.text.length;
  }

  hidesCloser(): boolean {
    return true;
  }

  take(reader: BlockReader): boolean {
    const { line } = reader;
    const tags = reader.settings.tags!;
    line.skipIndent(this.markerIndent);
    if (line.indent === 0 && closerOn(line, tags) === "raw") {
      this.add(reader, line.origin + tags.finder.syntax.rawClose.length);
    } else {
      this.lines.addLine(line);
      this.bodyEnd = line.base + line.end;
    }
    return true;
  }

  cutOff(reader: BlockReader): void {
    reader.giveUp(this.sort);
  }

  closeEarly(reader: BlockReader): void {
    this.add(reader, this.bodyEnd);
  }

  copy(): RawBody {
    return copyWithLines<RawBody>(this);
  }

  add(reader: BlockReader, end: number, bodyEnd = this.bodyEnd): void {
    const { detail } = this;
    reader.endVerbatim();
    detail.bodyEnd = bodyEnd;
    detail.text = reader.tape.addText(this.lines, detail.bodyStart, bodyEnd);
    reader.addDetailed(detail, detail.head.originOf(0), end);
  }
}

/** Goes on from the trial of the tag's head. */
function openRawBody(reader: BlockReader, opened: Opened): void {
  const [detail, tagEnd] = readFirstLine(reader, opened);
  const sort = rawSortOf(reader, opened.indent);
  const body = new RawBody(detail, opened.indent, sort, reader.nextLineStart);
  if (tagEnd !== undefined) body.add(reader, tagEnd, detail.bodyEnd);
  else if (reader.doubts.isEndless(reader.scope, sort, opened.head.originOf(0))) reader.giveUp();
  else reader.verbatim = body;
}

function openBlockBody(
  reader: BlockReader,
  opened: Opened,
  checkpoint: Checkpoint | undefined,
): void {
  const { line } = reader;
  const [detail, tagEnd] = readFirstLine(reader, opened);
  const record = reader.openRecord(
    Kind.Detailed,
    opened.head.originOf(0),
    reader.tape.addDetail(detail),
  );
  const tag = new Container("tag", record, tagEnd ?? 0, opened.indent);
  tag.tag = detail;
  tag.closesOnItsLine = tagEnd !== undefined;
  tag.checkpoint = checkpoint;
  reader.openContainer(tag);
  detail.markings = reader.stack
    .filter(({ type, indent }) => type === "quotation" || indent > 0)
    .map(({ type, indent }) => ({ type, indent }));
  const end = tag.closesOnItsLine ? detail.bodyEnd - line.base : line.end;
  line.narrow(Math.min(detail.bodyStart - line.base, end), end);
}

/** Tells whether the rest of the line is left to be read, as the start of a block body. */
function openBody(reader: BlockReader, opened: Opened): boolean {
  if (opened.found.form === "raw") {
    openRawBody(reader, opened);
    return false;
  }
  const checkpoint = reader.confirm();
  reader.endVerbatim();
  openBlockBody(reader, opened, checkpoint);
  return true;
}

/** A head whose arguments go on past its line. They are scanned again only where they may end. */
function longHead(head: Excerpt, indent: number, tags: Tags): Verbatim {
  const { rawOpen, blockOpen, rawClose, blockClose } = tags.finder.syntax;
  let hasPassedBlank = false;
  return {
    take(reader) {
      const { line, lineStart } = reader;
      // The next such head would otherwise read the same lines again.
      if (hasBodyHeadAt(tags, line)) return reader.giveUp();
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
      if (!opensHere || !hasForm(tags, found)) return reader.giveUp();
      return !openBody(reader, { head, found, text, indent });
    },
    cutOff: (reader) => reader.giveUp(),
  };
}

/** Notes an opener that stays text, so that its closer does not end a tag around it. */
function addTextOpener(reader: BlockReader, form: "raw" | "block"): void {
  const { container, line } = reader;
  const key = form === "raw" ? "rawOpeners" : "blockOpeners";
  const outer = container[key];
  const checkpoint = outer?.checkpoint ?? reader.checkpoint();
  container[key] = { start: line.origin, indent: line.indent, outer, checkpoint };
}

/** A raw or block tag that begins a line and ends one. */
export const startTag: BlockStart = (reader) => {
  const { line } = reader;
  const tags = reader.settings.tags!;
  const { tagPrefix, rawOpen, blockOpen } = tags.finder.syntax;
  if (!line.text.startsWith(tagPrefix, line.content)) return undefined;
  if (!reader.doubts.mayTry(Opener.Tag, line.origin)) return undefined;
  const mayHaveBody = hasBodyHeadAt(tags, line);
  if (!mayHaveBody && !endsIn(tags, line, rawOpen, blockOpen)) return undefined;

  const { indent } = line;
  const head = new Excerpt(reader.source, line.origin, line.base + line.end);
  const text = new TagText(head.text, tags);
  const found = text.lookup.argumentsAt(0);
  const fits = reader.depth < MAX_NESTING;
  if (found?.form === "inline") return undefined;
  if (found && !(fits && hasForm(tags, found))) {
    if (tags.finder.endsLineAt(head.text, found.end)) addTextOpener(reader, found.form);
    return undefined;
  }
  if (!fits || !mayHaveBody) return undefined;
  reader.tryVerbatim(longHead(head, indent, tags), Opener.Tag);
  return found && openBody(reader, { head, found, text, indent }) ? "container" : "leaf";
};

import { unescapeRawBody } from "@yume-dsl/syntax";
import { newDraft, newToken } from "../build/allocate";
import { formOf } from "../build/tokens";
import { protectFromUnescaping, unescapeTokens } from "../handlers/materialize";
import { spanOf } from "../positions";
import { Form, type Tag } from "../scan/tags";
import { backOverLineBreak, skipLineBreak, skipTrailingSpaces } from "../strings";
import type { SourceSpan } from "../types/position";
import type { TextToken, TokenDraft } from "../types/token";
import type { Assembler } from "./assembler";
import { type Children, followedBy } from "./runs";

const CRLF = "\r\n";

/** How many characters of open arguments a push may hand to handlers again, and for each new one. */
const FREE_REREADING = 65_536;
const REREADING_PER_CHARACTER = 256;
/** A handler that divides its arguments makes tokens at each escape and divider. */
const CHARACTERS_PER_MARK = 256;

/** An open tag, with the content that earlier pushes have built. */
interface Frame extends Children {
  tag: Tag;
  form: Form;
  start: number;
  contentStart: number;
  /** Whether it would be text if it were closed now. */
  isRejected: boolean;
  arg: string;
  /** How many escapes and dividers its arguments hold so far, at most. */
  marks: number;
  /** The body of a raw tag, or all the source of a rejected one. */
  source: string;
}

/** Shows the open tags as if they were closed. A push builds only what is new in each. */
export class PendingTags {
  private readonly frames: Frame[] = [];
  private shown: { tokens: TextToken[]; outermost: Frame | undefined; end: number } | undefined;

  constructor(private readonly assembler: Assembler) {}

  tokens(): TextToken[] {
    const { frames } = this;
    this.followScanner();
    frames.forEach((frame, index) => this.extend(frame, index + 1));
    if (this.canWait()) return this.shown!.tokens;
    const tokens = frames.reduceRight<TextToken[]>(
      (inner, frame, index) => this.close(frame, inner, frames[index - 1]?.inArguments ?? false),
      [],
    );
    this.shown = { tokens, outermost: frames[0], end: this.assembler.scanner.showable };
    return tokens;
  }

  /** Inline handlers read all their content each time, which new text must now and then pay for. */
  private canWait(): boolean {
    const { frames, shown } = this;
    if (!shown || shown.outermost !== frames[0]) return false;
    const end = this.assembler.scanner.showable;
    let reread = 0;
    for (const frame of frames) {
      if (frame.inArguments) reread += end - frame.contentStart + CHARACTERS_PER_MARK * frame.marks;
    }
    return reread > FREE_REREADING + REREADING_PER_CHARACTER * (end - shown.end);
  }

  /** Keeps a frame for each open tag, down to one whose content is not shown as tokens. */
  private followScanner(): void {
    const { frames } = this;
    const { scanner, language } = this.assembler;
    const { tape } = scanner;
    let depth = 0;
    while (depth < scanner.depth && !frames[depth - 1]?.isRejected) {
      const { head } = scanner.openAt(depth);
      const form = formOf(tape.kind(head));
      const isAccepted = (tape.tag(head).accepted & form) !== 0;
      if (form === Form.Inline && !isAccepted) break;
      if (frames[depth]?.start !== tape.start(head) || frames[depth].form !== form) {
        const tooDeep = depth + 1 > language.depthLimit;
        frames.length = depth;
        frames.push(this.open(head, form, tooDeep || !isAccepted));
      }
      depth++;
    }
    frames.length = depth;
  }

  private open(head: number, form: Form, isRejected: boolean): Frame {
    const { scanner, text, language } = this.assembler;
    const { tape } = scanner;
    const inArguments = form === Form.Inline;
    const opener = inArguments ? head : tape.endOfArguments(head);
    let contentStart = tape.end(opener);
    if (language.allowsSpaces && !inArguments) {
      // The scanner reads an opener only once it knows whether the line ends after it.
      contentStart += skipTrailingSpaces(text.slice(contentStart, text.length), 0);
    }
    return {
      tokens: [],
      cursor: isRejected ? tape.start(head) : contentStart,
      record: opener + 1,
      inArguments,
      tag: tape.tag(head),
      form,
      start: tape.start(head),
      contentStart,
      isRejected,
      arg: inArguments ? "" : text.slice(tape.end(head), tape.start(opener)).trim(),
      marks: 0,
      source: "",
    };
  }

  private extend(frame: Frame, depth: number): void {
    const { assembler } = this;
    const { scanner, text } = assembler;
    if (frame.isRejected) {
      frame.source += text.slice(frame.cursor, scanner.showable);
      frame.cursor = scanner.showable;
      return;
    }
    let end = assembler.endOfLevel(depth);
    if (!frame.inArguments && frame.tag.trimmed & frame.form) {
      const { cursor } = frame;
      if (cursor === frame.contentStart) {
        frame.cursor += skipLineBreak(text.slice(cursor, cursor + CRLF.length), 0);
      }
      if (depth === scanner.depth) end -= this.lineBreakBefore(end);
    }
    if (frame.inArguments && end > frame.cursor) {
      const { escapeChar, tagDivider } = assembler.language.syntax;
      const added = text.slice(frame.cursor, end);
      frame.marks += added.split(escapeChar).length + added.split(tagDivider).length - 2;
    }
    if (frame.form !== Form.Raw) {
      assembler.extend(frame, depth, end);
    } else if (end > frame.cursor) {
      frame.source += unescapeRawBody(text.slice(frame.cursor, end), assembler.language.syntax);
      frame.cursor = end;
    }
  }

  /** The length of the line break, or first half of one, that a closer at `end` would trim. */
  private lineBreakBefore(end: number): number {
    const tail = this.assembler.text.slice(end - CRLF.length, end);
    return tail.endsWith(CRLF[0]) ? 1 : tail.length - backOverLineBreak(tail, tail.length);
  }

  private close(frame: Frame, inner: TextToken[], inArguments: boolean): TextToken[] {
    const { ids, ctx } = this.assembler;
    if (frame.isRejected) {
      const id = ids.ofText(frame.start, { type: "text", value: frame.source });
      return [newToken(newDraft("text", frame.source), id, this.spanOf(frame))];
    }
    const children = followedBy(frame.tokens, inner);
    if (!frame.tag.handler) return inArguments ? children : unescapeTokens(children, ctx.syntax);
    ids.enterTag(frame.start);
    const draft = this.draftOf(frame, children);
    if (!draft) return [];
    if (inArguments && !frame.inArguments) protectFromUnescaping(draft.value);
    const token = newToken(draft, ids.ofTag(draft), this.spanOf(frame));
    token.pending = true;
    return [token];
  }

  private draftOf(
    { tag, form, arg, source }: Frame,
    children: TextToken[],
  ): TokenDraft | undefined {
    const { ctx } = this.assembler;
    const handler = tag.handler!;
    try {
      if (form === Form.Raw) return handler.raw!(arg, source, ctx);
      if (form === Form.Block) return handler.block!(arg, children, ctx);
      if (handler.inline) return handler.inline(children, ctx);
      return { type: tag.name, value: unescapeTokens(children, ctx.syntax) };
    } catch {
      // Half a URL or half a JSON body is not an error. If the whole tag throws too, `push` does.
      return undefined;
    }
  }

  private spanOf({ start }: Frame): SourceSpan | undefined {
    const tracker = this.assembler.trackerFrom(0);
    return tracker && spanOf(tracker, start, this.assembler.scanner.showable);
  }
}

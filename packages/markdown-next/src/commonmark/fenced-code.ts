import { type FenceClosers, Opener } from "../core/block/backtracking";
import { type Line, skipSpaces, trimmedEnd } from "../core/block/line";
import { Lines } from "../core/block/lines";
import { type BlockParser, type BlockRule, GrowingVerbatim } from "../core/block/parser";
import type { Detail } from "../core/block/tape";
import { captured, runAt, sticky } from "../core/parsimmon";
import { valueOf } from "../core/records";
import type { Chunk } from "../core/source-map";
import { unescape } from "./escapes";

const opener = captured(/(`{3,}(?=[^`\n]*\n)|~{3,})[ \t]*([^\n]*)/, (groups) => groups);
const closer = sticky(/(?:`{3,}|~{3,})(?=[ \t]*\n)/);

/** The run of fence characters that is all of a line, or else nothing. */
function closerOn({ text, content, isCode }: Line): string {
  const first = text[content];
  if (isCode || (first !== "`" && first !== "~")) return "";
  return runAt(closer, text, content)?.value ?? "";
}

function mayClose({ scope, line, backtracking }: BlockParser, fence: string): boolean {
  const { origin } = line;
  if (!backtracking.mayTry(Opener.Other, origin)) return false;
  const closers = backtracking.fenceClosers?.get(scope);
  if (!closers || closers.end <= origin) return true;
  return (closers.last[fence[0]][fence.length - 1] ?? 0) > origin;
}

const detailOf = (line: string, text: number, hasLines: boolean): Detail => ({
  type: "fence",
  toNode(store, record, start, end) {
    const { settings } = store.context;
    const info = line.slice(0, trimmedEnd(line, 0, line.length));
    const gap = /[ \t]+/.exec(info);
    const lang = unescape(gap ? info.slice(0, gap.index) : info, settings) || null;
    const meta = gap && unescape(info.slice(gap.index + gap[0].length), settings);
    const value = valueOf(store, record, text);
    const data = hasLines && value === "" ? { isBlankLine: true } : undefined;
    return { type: "code", start, end, lang, meta, value, data };
  },
});

class Fence extends GrowingVerbatim {
  private readonly indent: number;
  private hasLines = false;
  private passed: FenceClosers["last"] | undefined = undefined;

  /**
   * @param isAttempt Whether it would be read otherwise if it were known to have no end.
   * @param needsEnd Whether it is text without one. It also needs one once it has hidden a closer.
   */
  constructor(
    line: Line,
    private readonly fence: string,
    private readonly info: string,
    private readonly isAttempt: boolean,
    private needsEnd: boolean,
  ) {
    super(line.origin, new Lines(line.base + line.end + 1), line.base + line.end);
    this.indent = line.indent;
    this.openerLength = info.length;
  }

  override copy(): this {
    return Object.assign(super.copy(), { passed: undefined });
  }

  hidesCloser(): boolean {
    return (this.needsEnd = this.isAttempt);
  }

  take(parser: BlockParser): boolean {
    const { line } = parser;
    const run = closerOn(line);
    if (run.startsWith(this.fence)) {
      this.closeEarly(parser, line.trimmedEnd);
      return true;
    }
    if (run !== "" && this.isAttempt) {
      const last = (this.passed ??= { "`": [], "~": [] })[run[0]];
      for (let at = 0; at < run.length; at++) last[at] = line.origin;
    }
    line.skipIndent(this.indent);
    this.addLine(line);
    return (this.hasLines = true);
  }

  takePlainLines({ text, base }: Chunk, start: number, { settings }: BlockParser): number {
    if (this.indent > 0) return start;
    let at = start - base;
    for (; at < text.length; at = text.indexOf("\n", at) + 1) {
      const content = skipSpaces(text, at);
      const first = text[content];
      if (first === "`" || first === "~" || settings.closerRulesAt(text, content).length > 0) break;
    }
    if (base + at === start) return start;
    this.lines.add(start, base + at);
    this.end = base + at - 1;
    this.hasLines = true;
    return base + at;
  }

  override cutOff(parser: BlockParser): void {
    if (!this.needsEnd) return this.closeEarly(parser);
    const closers = { end: this.end, last: this.passed ?? { "`": [], "~": [] } };
    (parser.backtracking.fenceClosers ??= new WeakMap()).set(parser.scope, closers);
    parser.giveUp();
  }

  closeEarly(parser: BlockParser, end = this.end): void {
    const { info, start, hasLines } = this;
    parser.endVerbatim();
    const text = parser.tape.addText(this.lines, start, this.end);
    parser.addDetailed(detailOf(info, text, hasLines), start, end);
  }
}

export const startFencedCode: BlockRule = (parser) => {
  const { line } = parser;
  const match = runAt(opener, line.text, line.content);
  if (!match) return undefined;
  const { 1: fence, 2: info } = match.value;
  const needsEnd = parser.settings.dialect.fencesNeedClosing ?? false;
  const isAttempt = (needsEnd || parser.container.type === "fenced") && mayClose(parser, fence);
  if (needsEnd && !isAttempt) return undefined;
  const code = new Fence(line, fence, info, isAttempt, needsEnd);
  return isAttempt ? parser.tryVerbatim(code) : parser.openVerbatim(code);
};

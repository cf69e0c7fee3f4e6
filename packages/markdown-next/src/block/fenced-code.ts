import { captured, runAt, sticky } from "../parsimmon";
import { type FenceClosers, Opener } from "./doubts";
import { CODE_INDENT, type Line } from "./line";
import { copyWithLines, Lines } from "./lines";
import type { BlockReader, BlockStart, GrowingVerbatim } from "./reader";

const opener = captured(/(`{3,}(?=[^`\n]*\n)|~{3,})[ \t]*([^\n]*)/, (groups) => groups);
const closer = sticky(/(?:`{3,}|~{3,})(?=[ \t]*\n)/);

export const FENCE_CHARACTERS = "`~";

/** The run of fence characters that is all of a line, or else nothing. */
function closerOn({ text, content, indent }: Line): string {
  const first = text[content];
  if (indent >= CODE_INDENT || (first !== "`" && first !== "~")) return "";
  return runAt(closer, text, content)?.value ?? "";
}

function mayClose({ scope, line, doubts }: BlockReader, fence: string): boolean {
  const { origin } = line;
  if (!doubts.mayTry(Opener.Other, origin)) return false;
  const closers = doubts.fenceClosers?.get(scope);
  if (!closers || closers.end <= origin) return true;
  return (closers.last[fence[0]][fence.length - 1] ?? 0) > origin;
}

class Fence implements GrowingVerbatim {
  private readonly start: number;
  private readonly indent: number;
  readonly lines: Lines;
  /** The line feed of the last line so far. */
  private end: number;
  private hasLines = false;
  private passed: FenceClosers["last"] | undefined = undefined;

  /**
   * @param isOnTrial Whether it would be read otherwise if it were known to have no end.
   * @param needsEnd Whether it is text without one. It also needs one once it has hidden a closer.
   */
  constructor(
    line: Line,
    private readonly fence: string,
    private readonly info: string,
    private readonly isOnTrial: boolean,
    private needsEnd: boolean,
  ) {
    this.start = line.origin;
    this.indent = line.indent;
    this.end = line.base + line.end;
    this.lines = new Lines(this.end + 1);
  }

  get openerLength(): number {
    return this.info.length;
  }

  copy(): Fence {
    const copy = copyWithLines<Fence>(this);
    copy.passed = undefined;
    return copy;
  }

  hidesCloser(): boolean {
    return (this.needsEnd = this.isOnTrial);
  }

  take(reader: BlockReader): boolean {
    const { line } = reader;
    const run = closerOn(line);
    if (run.startsWith(this.fence)) {
      this.add(reader, line.trimmedEnd);
      return true;
    }
    if (run !== "" && this.isOnTrial) {
      const last = (this.passed ??= { "`": [], "~": [] })[run[0]];
      for (let at = 0; at < run.length; at++) last[at] = line.origin;
    }
    line.skipIndent(this.indent);
    this.lines.addLine(line);
    this.end = line.base + line.end;
    return (this.hasLines = true);
  }

  cutOff(reader: BlockReader): void {
    if (!this.needsEnd) return this.add(reader, this.end);
    const closers = { end: this.end, last: this.passed ?? { "`": [], "~": [] } };
    (reader.doubts.fenceClosers ??= new WeakMap()).set(reader.scope, closers);
    reader.giveUp();
  }

  closeEarly(reader: BlockReader): void {
    this.add(reader, this.end);
  }

  private add(reader: BlockReader, end: number): void {
    const { info, start, hasLines } = this;
    reader.endVerbatim();
    const text = reader.tape.addText(this.lines, start, this.end);
    reader.addDetailed({ type: "fence", info, text, hasLines }, start, end);
  }
}

export const startFencedCode: BlockStart = (reader) => {
  const { line } = reader;
  const match = runAt(opener, line.text, line.content);
  if (!match) return undefined;
  const { 1: fence, 2: info } = match.value;
  const needsEnd = reader.settings.dialect.fencesNeedClosing;
  const isOnTrial = (needsEnd || reader.container.type === "tag") && mayClose(reader, fence);
  if (needsEnd && !isOnTrial) return undefined;
  const code = new Fence(line, fence, info, isOnTrial, needsEnd);
  return isOnTrial ? reader.tryVerbatim(code) : reader.openVerbatim(code);
};

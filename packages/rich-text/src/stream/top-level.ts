import { SNIPPET_MARGIN, reportProblems } from "../build/errors";
import { Scanner } from "../scan/scanner";
import type { ScanProblem, Tape } from "../scan/tape";
import type { TextToken } from "../types/token";
import type { Assembler } from "./assembler";
import { buildRun, type Children } from "./runs";

/** Put after a part of the text, so that its end is not taken for the end of a line. */
const MORE_TEXT = "\0";

/**
 * The tokens before the first open tag. The stream's single pass is exact until it gives a tag up.
 * Such a part is scanned again as a whole, and is final if no pass of that scan runs off its end.
 */
export class TopLevel {
  private readonly children: Children = { tokens: [], cursor: 0, record: 0, inArguments: false };
  /** The text before this offset is scanned for good, and its errors are reported. */
  private settled = 0;
  private problemCount = 0;
  /** The state of `children` at that point. More text may have been joined to `last` since. */
  private checkpoint = { cursor: 0, count: 0, last: undefined as TextToken | undefined };
  /** A part that was not final is tried again at twice the length, which keeps the time linear. */
  private retryAt = 0;
  private wholeScanner: Scanner | undefined = undefined;

  constructor(private readonly assembler: Assembler) {}

  get tokens(): TextToken[] {
    return this.children.tokens;
  }

  advance(): void {
    const { assembler, children } = this;
    const { scanner } = assembler;
    const end = Math.min(assembler.endOfLevel(0), scanner.read);
    const { problems } = scanner.tape;
    const problemCount = scanner.depth > 0 ? scanner.openAt(0).problemCount : problems.length;
    if (!scanner.isApproximate) {
      assembler.extend(children, 0);
      this.report(problems.slice(this.problemCount, problemCount), 0);
    } else if (this.mayRescanTo(end) && this.settleByRescan(end)) {
      children.record = scanner.depth > 0 ? scanner.openAt(0).head : scanner.tape.length;
      assembler.extend(children, 0);
    } else {
      assembler.extend(children, 0);
      return;
    }
    const { tokens, cursor } = children;
    this.checkpoint = { cursor, count: tokens.length, last: tokens.at(-1) };
    this.settled = end;
    this.problemCount = problemCount;
    assembler.text.dropBefore(end - SNIPPET_MARGIN - 1);
    if (scanner.depth > 0) return;
    scanner.clear();
    assembler.ids.forget();
    children.record = this.problemCount = 0;
  }

  finish(): void {
    const { text } = this.assembler;
    const source = text.slice(this.settled, text.length);
    this.rebuild(source, this.scan(source), text.length);
  }

  private mayRescanTo(end: number): boolean {
    if (end <= this.settled || end < this.retryAt) return false;
    // A stray end tag that is cut in two would go unreported.
    const { endTag } = this.assembler.language.syntax;
    const reach = endTag.length - 1;
    return !this.assembler.text.slice(end - reach, end + reach).includes(endTag);
  }

  private settleByRescan(end: number): boolean {
    const source = this.assembler.text.slice(this.settled, end);
    const tape = this.scan(source + MORE_TEXT);
    const isFinal = tape.endless.length === 0;
    if (isFinal) this.rebuild(source, tape, end);
    else this.retryAt = end + source.length;
    return isFinal;
  }

  private scan(source: string): Tape {
    const { options, language } = this.assembler;
    this.wholeScanner ??= new Scanner(language);
    return this.wholeScanner.scan(source, false, options.onError !== undefined);
  }

  private rebuild(source: string, tape: Tape, end: number): void {
    const { children } = this;
    const { cursor, count, last } = this.checkpoint;
    children.cursor = cursor;
    children.tokens.length = count;
    if (last) children.tokens[count - 1] = last;
    buildRun(this.assembler.builderOf(source, tape, this.settled), this.settled, children, end);
    this.report(tape.problems, this.settled);
  }

  /** @param offset What to add to the offsets of `problems`. */
  private report(problems: ScanProblem[], offset: number): void {
    const { text, options } = this.assembler;
    if (!options.onError || problems.length === 0) return;
    // One more character than a snippet shows tells it that it is not at the start.
    const from = Math.max(0, this.settled - SNIPPET_MARGIN - 1);
    const shift = offset - from;
    reportProblems(
      text.slice(from, text.length),
      problems.map(({ code, start, end }) => ({ code, start: start + shift, end: end + shift })),
      text.trackerFrom(from),
      options.onError,
    );
  }
}

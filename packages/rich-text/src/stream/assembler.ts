import { TokenBuilder } from "../build/tokens";
import { Language } from "../scan/language";
import { UnfinishedScan } from "../scan/unfinished";
import { Tape } from "../scan/tape";
import { createIdCounter } from "../tokens/create";
import type { ParseOptions } from "../types/options";
import type { PositionTracker } from "../types/position";
import type { DslContext } from "../types/token";
import { StableIds } from "./ids";
import { buildRun, type Children } from "./runs";
import { StreamText } from "./text";

/** What the finished and the open part of a stream share: its text, its scan and its ids. */
export class Assembler {
  readonly text: StreamText;
  readonly language: Language;
  readonly scanner: UnfinishedScan;
  readonly ids: StableIds;
  readonly ctx: Required<DslContext>;
  private readonly run = new Tape();

  constructor(readonly options: ParseOptions) {
    this.text = new StreamText(options);
    this.language = new Language(options);
    this.scanner = new UnfinishedScan(this.language);
    this.ids = new StableIds(options.createId ?? createIdCounter());
    this.ctx = { syntax: this.language.syntax, createId: this.ids.ofHandler };
  }

  trackerFrom(start: number): PositionTracker | undefined {
    return this.options.trackPositions ? this.text.trackerFrom(start) : undefined;
  }

  builderOf(source: string, tape: Tape, offset: number): TokenBuilder {
    const { ctx, language, ids } = this;
    const tracker = this.trackerFrom(offset);
    return new TokenBuilder(source, tape, ctx, tracker, language.allowsSpaces, ids.from(offset));
  }

  /** Where the content stops that has `depth` open tags around it and no more. */
  endOfLevel(depth: number): number {
    const { scanner } = this;
    return depth < scanner.depth
      ? scanner.tape.start(scanner.openAt(depth).head)
      : scanner.showable;
  }

  /** Builds what is new in the content at `depth`. Its text stops at `textEnd`. */
  extend(children: Children, depth: number, textEnd = this.endOfLevel(depth)): void {
    const { run, scanner } = this;
    const { tape } = scanner;
    const { cursor } = children;
    if (textEnd <= cursor) return;
    const records = depth < scanner.depth ? scanner.openAt(depth).head : tape.length;
    run.length = 0;
    for (let i = children.record; i < records; i++) {
      run.push(tape.kind(i), tape.start(i) - cursor, tape.end(i) - cursor, tape.tag(i));
    }
    const source = this.text.slice(cursor, this.endOfLevel(depth));
    buildRun(this.builderOf(source, run, cursor), cursor, children, textEnd);
    children.record = records;
  }
}

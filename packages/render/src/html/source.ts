import type { TextToken, TokenListener } from "@yume-dsl/rich-text";
import type { Writer } from "@yume-dsl/rich-text/elements";
import type { Scope } from "../tags/scope";
import type { Wrapper } from "../tags/standard-tags";
import { Lookahead } from "./lookahead";
import { TOP_LEVEL } from "./place";
import { openWrapper, type OutputRules, type TextWriter, Walk, writeText } from "./walk";

/** Where the output of one document goes. */
export interface Destination {
  writer: Writer;
  scope: Scope;
  /** All the characters that the writer changes in text, if that is known. */
  escaped?: readonly string[];
}

const LINE_ENDS = ["\n", "\r"];

/** For text in which `writer` would change nothing. */
class Verbatim implements TextWriter {
  constructor(private readonly writer: Writer) {}

  text(text: string): void {
    this.writer.html!(text);
  }

  leaf(name: string): void {
    this.writer.leaf(name);
  }
}

/** Writes a document while it is parsed. A wrapper changes nothing about the place inside it. */
export class SourceListener implements TokenListener<Wrapper> {
  private readonly writer: Writer;
  private readonly verbatim: Verbatim;
  private readonly walk: Walk;
  private readonly lineEnds: Lookahead;
  private readonly escaped: Lookahead | undefined;

  constructor(
    source: string,
    readonly wrappers: ReadonlyMap<string, Wrapper>,
    rules: OutputRules,
    { writer, scope, escaped }: Destination,
  ) {
    this.writer = writer;
    this.verbatim = new Verbatim(writer);
    this.walk = new Walk(rules, { writer, scope });
    this.lineEnds = new Lookahead(source, LINE_ENDS);
    this.escaped = escaped && new Lookahead(source, escaped);
  }

  open(wrapper: Wrapper): void {
    openWrapper(wrapper, this.writer);
  }

  close({ name }: Wrapper): void {
    this.writer.close(name);
  }

  text(value: string, start: number, end: number): void {
    const writer = this.escaped?.findsOneIn(start, end) === false ? this.verbatim : this.writer;
    if (this.lineEnds.findsOneIn(start, end)) writeText(value, TOP_LEVEL, writer);
    else writer.text(value);
  }

  tokens(tokens: TextToken[]): void {
    this.walk.run(tokens);
  }
}

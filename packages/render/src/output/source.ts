import type { TextToken, TokenListener } from "@yume-dsl/rich-text";
import type { Writer } from "@yume-dsl/rich-text/elements";
import type { Wrapper } from "../tags/standard-tags";
import { TOP_LEVEL } from "./place";
import { openWrapper, type OutputRules, Walk, writeText } from "./walk";

/** Writes a document while it is parsed. A wrapper changes nothing about the place inside it. */
export class SourceListener implements TokenListener<Wrapper> {
  private readonly walk: Walk;

  constructor(
    readonly wrappers: ReadonlyMap<string, Wrapper>,
    rules: OutputRules,
    private readonly writer: Writer,
  ) {
    this.walk = new Walk(rules, { writer });
  }

  open(wrapper: Wrapper): void {
    openWrapper(wrapper, this.writer);
  }

  close({ name }: Wrapper): void {
    this.writer.close(name);
  }

  text(value: string): void {
    writeText(value, TOP_LEVEL, this.writer);
  }

  tokens(tokens: TextToken[]): void {
    this.walk.run(tokens);
  }
}

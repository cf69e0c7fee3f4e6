import type { WrittenPart, WrittenTag } from "@yume-dsl/markdown-next/hosts";
import { type FoundArguments, type FoundTag, unescapeRawBody } from "@yume-dsl/rich-text";
import type { Content } from "../inline/content";
import { type Survey, surveyOf } from "./survey";
import type { Reading } from "./written";

/** A raw or block tag, with its arguments. */
export type FoundWithBody = FoundTag & { head: FoundArguments };

/** The body of a raw or block tag. */
export class Body<TEnv> implements WrittenPart<Content> {
  readonly text: string;
  /** What `export` gives, by which its place among a tag's pieces is known. */
  readonly content: Content = { text: "", marks: [] };
  /** Is there once a tag has asked about it. */
  surveyed: Survey<Content> | undefined = undefined;

  constructor(
    private readonly reading: Reading<TEnv>,
    private readonly tag: FoundTag,
  ) {
    const { contentStart: start, contentEnd: end } = tag;
    const isBreak = (at: number): number => Number(reading.source[at] === "\n");
    const source = reading.source.slice(start + isBreak(start), end - isBreak(end - 1));
    this.text = tag.form === "raw" ? unescapeRawBody(source, reading.setup.finder.syntax) : source;
  }

  get pieces(): string[] {
    return [this.text];
  }

  get plainPieces(): Survey<Content>["plainPieces"] {
    return this.survey().plainPieces;
  }

  get directTags(): WrittenTag<Content>[] {
    return this.survey().direct.map(({ tag }) => tag);
  }

  get isEmpty(): boolean {
    return this.text === "";
  }

  export(): Content {
    return this.content;
  }

  private survey(): Survey<Content> {
    const { host, setup } = this.reading;
    if (this.tag.form === "raw") return { plainPieces: [this.text], direct: [] };
    return (this.surveyed ??= surveyOf(this.text, true, host, setup.reader));
  }
}

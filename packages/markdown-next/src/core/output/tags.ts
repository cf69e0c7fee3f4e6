// What whoever renders a tag is told about it. Only a definition knows what its parts are for.

import type { TagForm } from "@yume-dsl/rich-text";
import type { Writer } from "@yume-dsl/rich-text/elements";
import type { YumeTag } from "../mdast-types";
import { outermostTags, type Tag } from "../nodes";
import type { ElementOptions } from "../options";
import { writeBlocks } from "./blocks";
import { writeInlines } from "./inlines";
import { insideLink, type NodeOf, type Output, type OutputRules } from "./output";

/** An argument or the body of a tag, for whoever renders tags from their definitions. */
export interface WrittenPart<T> {
  /** As written, with escapes undone. Reading that of a block body takes time in proportion to it. */
  readonly text: string;
  /** The same text, with each tag in it as a tag. */
  readonly pieces: readonly (string | WrittenTag<T>)[];
  readonly isEmpty: boolean;
  /** Outputs the part as Markdown. With `inLink`, links in it give only their text. Call it once. */
  export(place: { inLink: boolean }): T;
}

/** One use of a tag. */
export interface WrittenTag<T> {
  readonly name: string;
  readonly form: TagForm;
  readonly arguments: readonly WrittenPart<T>[];
  readonly body: WrittenPart<T> | undefined;
}

/** The options of `MarkdownReader.write`. */
export interface WriteOptions extends ElementOptions {
  /** Gives the id of a heading with this plain text, or `""` for none. */
  headingId?: (text: string) => string;
  /**
   * Writes the elements of a tag. A part's `export` writes to the same writer. A builder also gives
   * the tag's `node`, unless it wants only the plain text of a heading.
   */
  writeTag: (tag: WrittenTag<void>, writer: Writer, inLink: boolean, node?: YumeTag) => void;
}

export type TagPart = NodeOf<"yumeArgument" | "yumeBody">;

export function writePart(part: TagPart, output: Output): void {
  if (part.type === "yumeArgument") writeInlines(part.children, output);
  else if (part.value !== undefined) output.writer.text(part.value);
  else writeBlocks(part.children, output, { continuesLine: true });
}

class PartOfTag<T> implements WrittenPart<T> {
  constructor(
    private readonly part: TagPart,
    private readonly exportPart: (part: TagPart, inLink: boolean) => T,
  ) {}

  get text(): string {
    const { part } = this;
    if (part.type === "yumeArgument") {
      // A plugin that changes the value need not know of the rest.
      const untrimmed = part.data?.untrimmed;
      return untrimmed?.trim() === part.value ? untrimmed : part.value;
    }
    return "readSource" in part ? part.readSource() : (part.value ?? part.data?.source ?? "");
  }

  get pieces(): (string | WrittenTag<T>)[] {
    const { part, text } = this;
    const places = part.type === "yumeArgument" ? part.data?.tags : undefined;
    const tags = places && outermostTags<Tag | YumeTag>(part.children);
    if (!places || tags?.length !== places.length) return [text];
    const pieces = places.flatMap(([start], index) => [
      text.slice(places[index - 1]?.[1] ?? 0, start),
      writtenTagOf(tags[index], this.exportPart),
    ]);
    return [...pieces, text.slice(places.at(-1)?.[1])];
  }

  get isEmpty(): boolean {
    const { part } = this;
    if ("isEmpty" in part) return part.isEmpty;
    return part.children.length === 0 && !part.value;
  }

  export({ inLink }: { inLink: boolean }): T {
    return this.exportPart(this.part, inLink);
  }
}

export function writtenTagOf<T>(
  { name, form, children }: Tag | YumeTag,
  exportPart: (part: TagPart, inLink: boolean) => T,
): WrittenTag<T> {
  const parts = children.map((part) => new PartOfTag(part, exportPart));
  const body = children.at(-1)?.type === "yumeBody" ? parts.pop() : undefined;
  return { name, form, arguments: parts, body };
}

export const writeTagWith =
  (writeTag: WriteOptions["writeTag"]): OutputRules["writeTag"] =>
  (tag, output) => {
    const exportPart = (part: TagPart, inLink: boolean): void =>
      writePart(part, inLink && !output.inLink ? insideLink(output) : output);
    const node = output.tracker && (tag as YumeTag);
    writeTag(writtenTagOf(tag, exportPart), output.writer, output.inLink, node);
  };

// What whoever renders a tag is told about it. Only a definition knows what its parts are for.

import type { TagForm } from "@yume-dsl/rich-text";
import type { Writer } from "@yume-dsl/rich-text/elements";
import type { Point, YumeTag } from "../mdast-types";
import { outermostTags, type Tag } from "../nodes";
import type { ElementOptions } from "../options";
import { writeBlocks } from "./blocks";
import { writeInlines } from "./inlines";
import {
  insideLink,
  type NodeOf,
  type Output,
  type OutputRules,
  type OutputSettings,
} from "./output";
import { directTagsOf, plainPiecesOf } from "./tag-content";

/** An argument or the body of a tag, for whoever renders tags from their definitions. */
export interface WrittenPart<T> {
  /** As written, with escapes undone. Reading that of a block body takes time in proportion to it. */
  readonly text: string;
  /** The same text, with each tag in it as a tag. */
  readonly pieces: readonly (string | WrittenTag<T>)[];
  /** Its plain text as Markdown, with each outermost tag in it as a tag. */
  readonly plainPieces: readonly (string | WrittenTag<T>)[];
  /** The tags that stand directly in it, or in one of its paragraphs. */
  readonly directTags: readonly WrittenTag<T>[];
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
  /** As text, if they are not among the arguments. */
  readonly attributes?: Readonly<Record<string, string>>;
  /** How it was written, unless that was in the tag language. */
  readonly spelling?: YumeTag["spelling"];
  /** Where it begins, if that is known. */
  readonly start?: Pick<Point, "line" | "column">;
  /** The same object for each `WrittenTag` of this use. */
  readonly identity: object;
  /** That of its mdast node. */
  readonly data?: YumeTag["data"];
  /** Whether only its plain text is wanted, for a heading that is written next. */
  readonly isRehearsal?: boolean;
  /** Has a builder write it again once `holds` is false, although its node is the same. */
  dependOn?(holds: () => boolean): void;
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

/** As much of the output as a tag's answers depend on. */
type Surroundings = Partial<Pick<Output, "document" | "isRehearsal" | "tracker">> & {
  rules: Pick<OutputRules, "settings">;
};

export function writePart(part: TagPart, output: Output): void {
  if (part.type === "yumeArgument") writeInlines(part.children, output);
  else if (part.value !== undefined) output.writer.text(part.value);
  else writeBlocks(part.children, output, { continuesLine: true });
}

class PartOfTag<T> implements WrittenPart<T> {
  constructor(
    private readonly part: TagPart,
    private readonly exportPart: (part: TagPart, inLink: boolean) => T,
    private readonly output: Surroundings,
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
      this.tagOf(tags[index]),
    ]);
    return [...pieces, text.slice(places.at(-1)?.[1])];
  }

  get plainPieces(): (string | WrittenTag<T>)[] {
    const { part } = this;
    if (part.type === "yumeBody" && part.value !== undefined) return [part.value];
    return plainPiecesOf(part, this.output.rules.settings).map((piece) =>
      typeof piece === "string" ? piece : this.tagOf(piece),
    );
  }

  get directTags(): WrittenTag<T>[] {
    return directTagsOf(this.part).map((tag) => this.tagOf(tag));
  }

  get isEmpty(): boolean {
    const { part } = this;
    if ("isEmpty" in part) return part.isEmpty;
    return part.children.length === 0 && !part.value;
  }

  export({ inLink }: { inLink: boolean }): T {
    return this.exportPart(this.part, inLink);
  }

  private tagOf(tag: Tag | YumeTag): WrittenTag<T> {
    return new TagOfNode(tag, this.exportPart, this.output);
  }
}

export class TagOfNode<T> implements WrittenTag<T> {
  readonly name: string;
  readonly form: TagForm;
  readonly arguments: WrittenPart<T>[];
  readonly body: WrittenPart<T> | undefined;

  constructor(
    private readonly node: Tag | YumeTag,
    exportPart: (part: TagPart, inLink: boolean) => T,
    private readonly output: Surroundings,
  ) {
    const { name, form, children } = node;
    this.name = name;
    this.form = form;
    this.arguments = children.map((part) => new PartOfTag(part, exportPart, output));
    this.body = children.at(-1)?.type === "yumeBody" ? this.arguments.pop() : undefined;
  }

  get attributes(): WrittenTag<T>["attributes"] {
    return this.node.attributes;
  }

  get spelling(): WrittenTag<T>["spelling"] {
    return this.node.spelling;
  }

  get start(): WrittenTag<T>["start"] {
    const { node } = this;
    return "origin" in node
      ? this.output.document?.source?.pointAt(node.origin)
      : node.position?.start;
  }

  /** A copy of a node shares its position. */
  get identity(): object {
    return (this.node as YumeTag).position ?? this.node;
  }

  get data(): YumeTag["data"] {
    return (this.node as YumeTag).data;
  }

  get isRehearsal(): boolean {
    return this.output.isRehearsal ?? false;
  }

  dependOn(holds: () => boolean): void {
    this.output.tracker?.dependOn(holds);
  }
}

/** For whoever asks about a tag, and writes none of it. */
export const writtenTagOf = (node: YumeTag, settings: OutputSettings): WrittenTag<void> =>
  new TagOfNode(node, () => {}, { rules: { settings } });

export const writeTagWith =
  (writeTag: WriteOptions["writeTag"]): OutputRules["writeTag"] =>
  (tag, output) => {
    const exportPart = (part: TagPart, inLink: boolean): void =>
      writePart(part, inLink && !output.inLink ? insideLink(output) : output);
    const node = output.tracker && (tag as YumeTag);
    writeTag(new TagOfNode(tag, exportPart, output), output.writer, output.inLink, node);
  };

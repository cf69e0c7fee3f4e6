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

/** An argument or the body of a tag, for code that renders tags from their definitions. */
export interface WrittenPart<T> {
  /**
   * The source of the part, unescaped. For the body of a block tag, reading this property takes
   * time in proportion to the length of the body.
   */
  readonly text: string;
  /** The same text as `text`, split into strings and the tags that it contains. */
  readonly pieces: readonly (string | WrittenTag<T>)[];
  /**
   * The plain text of the part after it is parsed as Markdown, split into strings and the outermost
   * tags that it contains.
   */
  readonly plainPieces: readonly (string | WrittenTag<T>)[];
  /** The tags that are direct children of the part, or of one of its paragraphs. */
  readonly directTags: readonly WrittenTag<T>[];
  /** Whether the part has no content. */
  readonly isEmpty: boolean;
  /**
   * Renders the part, parsed as Markdown. With `inLink`, each link in the part is replaced by its
   * text. Call this method only once.
   */
  export(place: { inLink: boolean }): T;
}

/** One use of a tag in a document. */
export interface WrittenTag<T> {
  readonly name: string;
  readonly form: TagForm;
  readonly arguments: readonly WrittenPart<T>[];
  readonly body: WrittenPart<T> | undefined;
  /** The attributes as strings, if they are not among the arguments. */
  readonly attributes?: Readonly<Record<string, string>>;
  /** The syntax that the author used. It is missing if the author used the normal tag syntax. */
  readonly spelling?: YumeTag["spelling"];
  /** The line and column where the tag begins, if they are known. */
  readonly start?: Pick<Point, "line" | "column">;
  /** An object that is the same in every `WrittenTag` for this use of the tag. */
  readonly identity: object;
  /** The `data` of the tag's mdast node. */
  readonly data?: YumeTag["data"];
  /** Whether only the plain text of the tag is needed, for a heading that is rendered next. */
  readonly isRehearsal?: boolean;
  /**
   * Makes a builder render the tag again when `holds` returns `false`, even if the tag's node has
   * not changed.
   */
  dependOn?(holds: () => boolean): void;
}

/** The options of `MarkdownReader.write`. */
export interface WriteOptions extends ElementOptions {
  /**
   * Receives the plain text of a heading, and returns the id of the heading, or `""` for no id.
   * Default: none.
   */
  headingId?: (text: string) => string;
  /**
   * Writes the elements of a tag to `writer`. The `export` method of each part writes to the same
   * writer. A builder also passes the tag's `node`, unless the builder needs only the plain text of
   * a heading.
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

// What whoever renders a tag is told about it. Only a definition knows what its parts are for.

import type { YumeTag } from "../tree/mdast";
import type { Tag } from "../tree/nodes";
import { outermostTags } from "../tree/outermost-tags";
import type { WriteOptions, WrittenPart, WrittenTag } from "../types";
import { writeBlocks } from "./blocks";
import { writeInlines } from "./inlines";
import { insideLink, type NodeOf, type Output, type Rules } from "./output";

export type Part = NodeOf<"yumeArgument" | "yumeBody">;

export function writePart(part: Part, output: Output): void {
  if (part.type === "yumeArgument") writeInlines(part.children, output);
  else if (part.value !== undefined) output.writer.text(part.value);
  else writeBlocks(part.children, output, { continuesLine: true });
}

class Written<T> implements WrittenPart<T> {
  constructor(
    private readonly part: Part,
    private readonly exportPart: (part: Part, inLink: boolean) => T,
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
  exportPart: (part: Part, inLink: boolean) => T,
): WrittenTag<T> {
  const parts = children.map((part) => new Written(part, exportPart));
  const body = children.at(-1)?.type === "yumeBody" ? parts.pop() : undefined;
  return { name, form, arguments: parts, body };
}

export const writeTagWith =
  (writeTag: WriteOptions["writeTag"]): Rules["writeTag"] =>
  (tag, output) => {
    const exportPart = (part: Part, inLink: boolean): void =>
      writePart(part, inLink && !output.inLink ? insideLink(output) : output);
    if (tag.type !== "yumeTag") return;
    const node = output.tracker && (tag as YumeTag);
    writeTag(writtenTagOf(tag, exportPart), output.writer, output.inLink, node);
  };

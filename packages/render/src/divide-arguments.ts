import type { TagForm } from "@yume-dsl/rich-text";
import type { TagDefinition } from "./tag";

/** A tag's arguments, sorted by what they are for. */
export interface DividedArguments<Part> {
  /** In the order of the tag's `params`; shorter if the author left some out. */
  params: Part[];
  /** Missing if no argument is content, as in the raw and block forms. */
  content?: Part;
}

/**
 * Decides which arguments of a tag are params and which are content, whatever an argument is made
 * of: tokens here, source text in an adapter. `split(limit)` must cut the arguments at their
 * dividers into at most `limit` parts, leaving further dividers in the last, so that none is lost.
 */
export function divideArguments<Part>(
  tag: TagDefinition,
  form: TagForm,
  split: (limit: number) => Part[],
): DividedArguments<Part> {
  const count = tag.params?.length ?? 0;
  if (form !== "inline") return { params: count === 0 ? [] : split(count) };

  const parts = split(tag.inlineContent === "all" ? 1 : count + 1);
  switch (tag.inlineContent ?? "rest") {
    case "rest":
      return { params: parts.slice(0, count), content: parts[count] };
    case "last":
      return { params: parts.slice(0, -1), content: parts.at(-1) };
    case "first":
    case "all":
      return { params: parts.slice(1), content: parts[0] };
  }
}

import { TAG_FORMS, type TagForm } from "@yume-dsl/syntax";
import { type AttributeSchemas, findAttributesError } from "./attributes";

/**
 * Which arguments of the inline form are content. The others are the params.
 * - `"rest"`: whatever follows the params, perhaps nothing, as in `link(url | text)`.
 * - `"last"`: the same, but content comes before params do, so a lone argument is content.
 * - `"first"`: the first, and the params follow it, as in `ruby(base | reading)`.
 * - `"all"`: all of them. Only the raw and block forms have params.
 */
export type InlineContent = "rest" | "last" | "first" | "all";

/** The part of a tag's definition that says how it is written. */
export interface TagShape<Param extends string = string> {
  /** The forms it may be written in. In any other it stays text. */
  readonly forms: readonly TagForm[];
  /** Names for its arguments, in order. Each becomes a string field of the token. */
  readonly params?: readonly Param[];
  /** Which inline arguments are content. Default: `"rest"`. */
  readonly inlineContent?: InlineContent;
  /** `"block"` if even the inline form stands on lines of its own: it takes the line break after it. */
  readonly display?: "inline" | "block";
  /** Named values, written as `name=value`. Any name is allowed but that of a param. */
  readonly attributes?: AttributeSchemas;
  /** `"text"` is shown as written. Without this, tools call `render` to see if it shows code. */
  readonly content?: "markdown" | "text" | "none";
}

const INLINE_CONTENTS: readonly unknown[] = [undefined, "rest", "last", "first", "all"];
const DISPLAYS: readonly unknown[] = [undefined, "inline", "block"];
const CONTENTS: readonly unknown[] = ["markdown", "text", "none"];

/** Says which field of a tag's shape is wrong, if one is. */
export function findShapeFault(tag: TagShape): string | undefined {
  if (typeof tag !== "object" || tag === null) return "it must be an object";
  const { forms, params = [] } = tag;
  if (
    !Array.isArray(forms) ||
    forms.length === 0 ||
    !forms.every((form) => TAG_FORMS.includes(form))
  ) {
    return 'forms must list one or more of "inline", "raw" and "block"';
  }
  if (!Array.isArray(params) || params.some((name) => typeof name !== "string")) {
    return "params must be a list of names";
  }
  if (!INLINE_CONTENTS.includes(tag.inlineContent)) {
    return 'inlineContent must be "rest", "last", "first" or "all"';
  }
  if (tag.content !== undefined && !CONTENTS.includes(tag.content))
    return 'content must be "markdown", "text" or "none"';
  if (!DISPLAYS.includes(tag.display)) return 'display must be "inline" or "block"';
  return tag.attributes === undefined ? undefined : findAttributesError(tag.attributes, params);
}

/** How many arguments a tag can use in one form. */
export function countArguments(tag: TagShape, form: TagForm): number {
  const params = tag.params?.length ?? 0;
  return form !== "inline" ? params : tag.inlineContent === "all" ? 1 : params + 1;
}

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
  tag: TagShape & { render?: unknown },
  form: TagForm,
  split: (limit: number) => Part[],
): DividedArguments<Part> {
  const limit = countArguments(tag, form);
  const parts = limit === 0 ? [] : split(limit);
  if (form !== "inline") return { params: parts };

  switch (tag.inlineContent ?? "rest") {
    case "rest":
      return { params: parts.slice(0, limit - 1), content: parts[limit - 1] };
    case "last":
      return { params: parts.slice(0, -1), content: parts.at(-1) };
    case "first":
    case "all":
      return { params: parts.slice(1), content: parts[0] };
  }
}

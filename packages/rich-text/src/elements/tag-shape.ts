import { TAG_FORMS, type TagForm } from "@yume-dsl/syntax";
import { type AttributeSchemas, findAttributesError } from "./attributes";

/**
 * Decides which arguments of an inline tag are its content. The other arguments are its params.
 * - `"rest"`: the content is whatever follows the params, and may be missing, as in
 *   `link(url | text)`.
 * - `"last"`: the content also follows the params, but it is filled first, so a single argument is
 *   the content.
 * - `"first"`: the content is the first argument and the params follow, as in
 *   `ruby(base | reading)`.
 * - `"all"`: all the arguments are content. Only the raw and block forms have params.
 */
export type InlineContent = "rest" | "last" | "first" | "all";

/** The part of a tag definition that describes the tag's syntax. */
export interface TagShape<Param extends string = string> {
  /** The forms in which the tag may be written. In any other form, the tag stays plain text. */
  readonly forms: readonly TagForm[];
  /**
   * The names of the tag's positional arguments, in order. Each param becomes a string field of the
   * token. Default: none.
   */
  readonly params?: readonly Param[];
  /** Which arguments of the inline form are the content. Default: `"rest"`. */
  readonly inlineContent?: InlineContent;
  /**
   * Set this to `"block"` if even the inline form of the tag is displayed as a block, on its own
   * lines. The tag then consumes the line break that follows it. Default: `"inline"`.
   */
  readonly display?: "inline" | "block";
  /**
   * The tag's named values, which authors write as `name=value`. An attribute may have any name
   * except the name of a param. Default: none.
   */
  readonly attributes?: AttributeSchemas;
  /**
   * The kind of content that the tag takes. `"text"` is shown as source, without being parsed, and
   * `"none"` means that the tag takes no content. If this field is missing, tools may call `render`
   * to see whether the tag shows its content as code. Default: `"text"` if they find that it does,
   * and otherwise `"markdown"`.
   */
  readonly content?: "markdown" | "text" | "none";
}

const INLINE_CONTENTS: readonly unknown[] = [undefined, "rest", "last", "first", "all"];
const DISPLAYS: readonly unknown[] = [undefined, "inline", "block"];
const CONTENTS: readonly unknown[] = ["markdown", "text", "none"];

/**
 * Validates a tag's shape. Returns a message that names the invalid field, or `undefined` if the
 * shape is valid.
 */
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

/** Returns the number of arguments that a tag can use in the given form. */
export function countArguments(tag: TagShape, form: TagForm): number {
  const params = tag.params?.length ?? 0;
  return form !== "inline" ? params : tag.inlineContent === "all" ? 1 : params + 1;
}

/** A tag's arguments, separated into params and content. */
export interface DividedArguments<Part> {
  /**
   * The params, in the order of the tag's `params`. The list is shorter if the author omitted some.
   */
  params: Part[];
  /** The content. It is missing if no argument is content, as in the raw and block forms. */
  content?: Part;
}

/**
 * Decides which arguments of a tag are params and which are content. An argument can be of any
 * type, such as tokens in the parser or source text in an adapter.
 *
 * `split(limit)` must split the arguments at their dividers into at most `limit` parts. It must
 * leave any further dividers in the last part, so that nothing is lost.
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

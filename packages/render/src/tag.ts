import type { TagForm, TextToken } from "@yume-dsl/rich-text";
import type { Children, Description } from "./element";

/**
 * Which arguments of the inline form are content. The others are the params.
 * - `"rest"`: whatever follows the params, perhaps nothing, as in `link(url | text)`.
 * - `"last"`: the same, but content comes before params do, so a lone argument is content.
 * - `"first"`: the first, and the params follow it, as in `ruby(base | reading)`.
 * - `"all"`: all of them. Only the raw and block forms have params.
 */
export type InlineContent = "rest" | "last" | "first" | "all";

/** What a tag's `render` is told about one use of the tag. */
export interface TagUse<Param extends string = string> {
  /** Each param as trimmed plain text; `""` if the author left it out. */
  readonly params: Readonly<Record<Param, string>>;
  /** Stands for the rendered content. */
  readonly children: Children;
  /** The form the tag was written in. */
  readonly form: TagForm;
  /** Whether the tag has no content. */
  readonly empty: boolean;
  /** The content as plain text. Each call walks the content. */
  readonly text: () => string;
  /** The token, for fields that a handler of your own put there. */
  readonly token: TextToken;
}

/** Everything about a tag: how it is written, and what it looks like. */
export interface TagDefinition<Param extends string = string> {
  /** The forms it may be written in. In any other it stays text. */
  readonly forms: readonly TagForm[];
  /** Names for its arguments, in order. Each becomes a string field of the token. */
  readonly params?: readonly Param[];
  /** Which inline arguments are content. Default: `"rest"`. */
  readonly inlineContent?: InlineContent;
  /** `"block"` if even the inline form stands on lines of its own: it takes the line break after it. */
  readonly display?: "inline" | "block";
  /** Describes one use of the tag. */
  render(use: TagUse<Param>): Description;
}

/** Tag definitions by name. */
export type TagSet = Readonly<Record<string, TagDefinition>>;

const FORMS: readonly unknown[] = ["inline", "raw", "block"];
const INLINE_CONTENTS: readonly unknown[] = [undefined, "rest", "last", "first", "all"];
const DISPLAYS: readonly unknown[] = [undefined, "inline", "block"];
const RESERVED_PARAMS = ["type", "value", "id", "position", "pending", "form", "__proto__"];

function findFault(tag: TagDefinition): string | undefined {
  if (typeof tag !== "object" || tag === null) return "it must be an object";
  const { forms, params = [] } = tag;
  if (!Array.isArray(forms) || forms.length === 0 || !forms.every((form) => FORMS.includes(form))) {
    return 'forms must list one or more of "inline", "raw" and "block"';
  }
  if (!Array.isArray(params) || params.some((name) => typeof name !== "string")) {
    return "params must be a list of names";
  }
  const taken = params.find(
    (name, i) => RESERVED_PARAMS.includes(name) || params.indexOf(name) < i,
  );
  if (taken !== undefined) return `params cannot use "${taken}": the token already has that field`;
  if (!INLINE_CONTENTS.includes(tag.inlineContent)) {
    return 'inlineContent must be "rest", "last", "first" or "all"';
  }
  if (!DISPLAYS.includes(tag.display)) return 'display must be "inline" or "block"';
  return typeof tag.render === "function" ? undefined : "render must be a function";
}

/** Throws a `TypeError` that names the wrong field, if there is one. */
export function checkTag(tag: TagDefinition, name?: string): void {
  const fault = findFault(tag);
  if (fault) throw new TypeError(`Invalid tag ${name ? `"${name}"` : "definition"}: ${fault}`);
}

/** Checks a tag definition, and types `render` with the names in `params`. */
export function defineTag<const Param extends string = never>(
  tag: TagDefinition<Param>,
): TagDefinition<Param> {
  checkTag(tag);
  return tag;
}

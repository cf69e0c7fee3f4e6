import type { TagForm, TextToken } from "@yume-dsl/rich-text";
import { findShapeFault, type TagShape } from "@yume-dsl/rich-text/elements";
import type { Children, Description } from "./element";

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
export interface TagDefinition<Param extends string = string> extends TagShape<Param> {
  /** Describes one use of the tag. */
  render(use: TagUse<Param>): Description;
}

/** Tag definitions by name. */
export type TagSet = Readonly<Record<string, TagDefinition>>;

export type TagsByName = ReadonlyMap<string, TagDefinition>;

const RESERVED_PARAMS = ["type", "value", "id", "position", "pending", "form", "__proto__"];

function findFault(tag: TagDefinition): string | undefined {
  const fault = findShapeFault(tag);
  if (fault) return fault;
  const { params = [] } = tag;
  const taken = params.find(
    (name, i) => RESERVED_PARAMS.includes(name) || params.indexOf(name) < i,
  );
  if (taken !== undefined) return `params cannot use "${taken}": the token already has that field`;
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

import type { TagSpelling } from "@yume-dsl/markdown-next";
import type { TagForm, TextToken } from "@yume-dsl/rich-text";
import type { AttributeValues, TagDefinition } from "./definition";
import { showContent } from "./define-tag";

/** One use of a tag, whether it comes from a token or from Markdown. */
export interface TagNode {
  readonly name: string;
  readonly tag: TagDefinition;
  readonly form: TagForm;
  readonly params: Readonly<Record<string, string>>;
  readonly attributes: AttributeValues;
  /** Whether a required attribute is missing or wrong, as it may be in a tree from elsewhere. */
  readonly isRefused: boolean;
  readonly isEmpty: boolean;
  /** Whether a stream may still add to it. */
  readonly isPending: boolean;
  /** The same object for each node of this use. */
  readonly identity: object;
  /** Tells it from every other tag of its document, if its position is known. */
  readonly key: string | undefined;
  readonly spelling?: TagSpelling;
  /** Is there once `load` has been called. */
  readonly loaded: { data?: unknown } | undefined;
  /** In Markdown it is made when it is first read. */
  readonly token: TextToken;
  /** Adds `token` to the other fields of what `render` is told. */
  withToken<Use extends object>(use: Use): Use & { token: TextToken };
  text(): string;
  /** The tags with some names that stand directly in its content. */
  directTags(names: readonly string[]): TagNode[];
}

/** Stands in for a tag that has no definition: all that it holds is content. */
export const UNDEFINED_TAG: TagDefinition = { forms: ["inline"], render: showContent };

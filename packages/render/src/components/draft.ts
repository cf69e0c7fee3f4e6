// Both frameworks show the same plain data. Tokens and Markdown trees become drafts, drafts become
// keyed views (view.ts), and only the last step knows React or Vue.
import type { TextToken } from "@yume-dsl/rich-text";
import type { Attributes } from "@yume-dsl/rich-text/elements";
import type { TagUse } from "../tags/definition";

/** A text, an element, a token that a user's component renders, or a group of siblings. */
export interface Draft {
  readonly kind: "text" | "element" | "component" | "group";
  /** The name of an element, or the type of a component's token. */
  readonly name: string;
  readonly text: string;
  readonly attributes: Attributes;
  readonly children: readonly Draft[];
  readonly token?: TextToken;
  readonly use?: TagUse;
  /** Renders the token. An element may have one too, which then gets its `node`. */
  readonly component?: unknown;
  /** The node of Markdown that gives an element. */
  readonly node?: unknown;
  /** All that a component gets if it renders no token. */
  readonly props?: Readonly<Record<string, unknown>>;
  /** Only a sibling with the same name and identity takes its place in the next update. */
  readonly identity?: string | number;
  /** Set on a component that is taken to give a block, since the tag that it replaces does. */
  readonly isBlock?: boolean;
  /** Set on an element of raw HTML in the mode `"safe"`. */
  readonly isUntrusted?: boolean;
  /** Equal for drafts that read alike. It only guides the choice of keys, so a clash does no harm. */
  readonly fingerprint: number;
}

/**
 * An element this deep holds only the text of its content. React and Vue recurse, and React's
 * server renderer has run out of stack, and lost elements, at 150 nested components.
 */
export const MAX_DEPTH = 100;

const NO_ATTRIBUTES: Attributes = {};
const NO_CHILDREN: readonly Draft[] = [];

const mix = (hash: number, value: number): number => (Math.imul(hash, 31) + value) | 0;

/** A long text that grows would otherwise be read whole at each update. */
const MOST_MIXED = 1024;

function mixText(hash: number, text: string): number {
  const step = Math.ceil(text.length / MOST_MIXED);
  for (let index = 0; index < text.length; index += step) hash = mix(hash, text.charCodeAt(index));
  return mix(hash, text.length);
}

export function textDraft(given: string): Draft {
  // An HTML parser makes the same changes, and hydration compares with what it read.
  const text = (given.includes("\r") ? given.replace(/\r\n?/g, "\n") : given).replaceAll("\0", "");
  const fingerprint = mixText(0, text);
  return {
    kind: "text",
    name: "",
    text,
    attributes: NO_ATTRIBUTES,
    children: NO_CHILDREN,
    fingerprint,
  };
}

export function elementDraft(
  name: string,
  attributes: Attributes = NO_ATTRIBUTES,
  given: readonly Draft[] | null,
  node?: unknown,
): Draft {
  const children = given ?? NO_CHILDREN;
  let fingerprint = mixText(0, name);
  for (const value of Object.values(attributes)) fingerprint = mixText(fingerprint, `${value}`);
  for (const child of children) fingerprint = mix(fingerprint, child.fingerprint);
  return { kind: "element", name, text: "", attributes, children, node, fingerprint };
}

export const withChildren = (draft: Draft, children: readonly Draft[]): Draft => ({
  ...draft,
  children,
  fingerprint: elementDraft(draft.name, draft.attributes, children).fingerprint,
});

/** A user's component may count or wrap its children, so none of them is a group. */
export const ungrouped = (drafts: readonly Draft[]): readonly Draft[] =>
  drafts.flatMap((draft) => (draft.kind === "group" ? draft.children : draft));

export const componentDraft = (
  component: unknown,
  use: TagUse,
  children: readonly Draft[],
): Draft => ({
  ...elementDraft(use.token.type, NO_ATTRIBUTES, ungrouped(children)),
  kind: "component",
  token: use.token,
  use,
  component,
});

/** The text of drafts of any depth. */
export function textOf(drafts: readonly Draft[]): string {
  let text = "";
  const pending = [...drafts].reverse();
  for (let draft; (draft = pending.pop());) {
    text += draft.kind === "element" && draft.name === "br" ? "\n" : draft.text;
    for (let index = draft.children.length - 1; index >= 0; index--)
      pending.push(draft.children[index]);
  }
  return text;
}

/** Joins adjacent texts and drops empty ones, as a trip through HTML would. */
export function joinTexts(drafts: readonly Draft[]): Draft[] {
  const joined: Draft[] = [];
  for (let start = 0, end = 1; start < drafts.length; start = end++) {
    let draft = drafts[start];
    if (draft.kind === "text") {
      while (drafts[end]?.kind === "text") end++;
      if (end > start + 1) draft = textDraft(textOf(drafts.slice(start, end)));
      if (draft.text === "") continue;
    }
    joined.push(draft);
  }
  return joined;
}

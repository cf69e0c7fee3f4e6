import type { TagOverrides } from "@yume-dsl/render";
import { type Draft, elementDraft, textDraft } from "@yume-dsl/render/internal/components";
import type { Attributes, UrlPolicy } from "@yume-dsl/rich-text/elements";
import type { Nodes } from "mdast";
import type { Labels } from "../labels";
import type { Memory } from "../memory";
import type { Input } from "../options";
import type { Abilities, Need } from "../plugin";

/** All that the parts of an answer depend on, beside their own drafts. */
export interface Context extends Pick<Input, "fences" | "citations"> {
  readonly memory: Memory;
  readonly abilities: Abilities;
  readonly need: Need;
  readonly labels: Labels;
  readonly allowUrl: UrlPolicy;
  readonly tags: TagOverrides;
  readonly idPrefix: string;
  readonly readsMath: boolean;
}

export const nodeOf = (draft: Draft): Nodes | undefined => draft.node as Nodes | undefined;

const serials = new WeakMap<object, string>();
let lastSerial = 0;

/** Is the same for a node in every frame of a stream. A tree from elsewhere may have no positions. */
export function idOf(node: Nodes): string {
  const offset = node.position?.start.offset;
  if (offset !== undefined) return String(offset);
  if (!serials.has(node)) serials.set(node, `n${++lastSerial}`);
  return serials.get(node)!;
}

export const isPending = ({ attributes }: Draft): boolean => "data-pending" in attributes;

export const pendingMarkOf = (draft: Draft): Attributes =>
  isPending(draft) ? { "data-pending": "" } : {};

export const make = (
  name: string,
  attributes: Attributes,
  ...children: (Draft | string)[]
): Draft =>
  elementDraft(
    name,
    attributes,
    children.map((child) => (typeof child === "string" ? textDraft(child) : child)),
  );

export const withAttributes = (draft: Draft, added: Attributes): Draft => ({
  ...draft,
  attributes: { ...draft.attributes, ...added },
});

/** Lets the keyboard reach what may scroll sideways. */
export const SCROLLS: Attributes = { tabindex: "0" };

// The prop `tag` of a user's component.

import { SLOT_ELEMENT } from "../html/walk";
import type { TagDefinition, TagUse } from "../tags/definition";
import type { View } from "./view";

/**
 * The argument of a definition's `render` function, with each slot as rendered content of the
 * framework.
 */
export type TagProp<Definition extends TagDefinition, Content> = Parameters<
  Definition["render"]
>[0] extends infer Use extends TagUse
  ? Omit<Use, "children" | "slots" | "token"> & {
      /** The rendered content of each param that is parsed as Markdown. */
      readonly slots: { readonly [Name in keyof Use["slots"]]: Content };
    }
  : never;

const isSlotView = ({ draft }: View): boolean => draft.name === SLOT_ELEMENT;

/** Gives the prop, and the view with only the content as its children. */
export function tagPropOf<Content>(
  view: View,
  renderSlot: (slot: View) => Content,
): [TagProp<TagDefinition, Content>, View] {
  const use = view.draft.use!;
  const slotViews = Object.keys(use.slots).length > 0 ? view.children.filter(isSlotView) : [];
  const slots = Object.fromEntries(
    slotViews.map((slot) => [slot.draft.attributes.name, renderSlot(slot)]),
  );
  const content =
    slotViews.length > 0 ? { ...view, children: view.children.slice(slotViews.length) } : view;
  const fields = Object.entries(use).filter(([name]) => name !== "children" && name !== "token");
  return [{ ...Object.fromEntries(fields), slots } as TagProp<TagDefinition, Content>, content];
}

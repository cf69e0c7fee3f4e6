import type { TagForm } from "@yume-dsl/syntax";
import type { TagShape } from "./tag-shape";

/** The params that a tag accepts in one form. */
export const paramsIn = (
  { params = [], inlineContent }: TagShape,
  form: TagForm,
): readonly string[] => (form === "inline" && inlineContent === "all" ? [] : params);

type WithSlots = TagShape & { paramSchema?: Record<string, { markdown?: boolean } | undefined> };

/** Whether a param is also parsed as Markdown. */
export const isSlotName = ({ paramSchema }: WithSlots, name: string): boolean =>
  paramSchema?.[name]?.markdown === true;

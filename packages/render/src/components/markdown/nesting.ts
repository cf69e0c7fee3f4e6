import { createNesting } from "@yume-dsl/markdown-next/internal";
import { type Draft, elementDraft, withChildren } from "../draft";

/** Gives drafts a shape that an HTML parser leaves alone, so that hydration finds the same tree. */
export const nestDrafts = createNesting<Draft>({
  element: (name, children, attributes) => elementDraft(name, attributes, children),
  withChildren,
  memory: new WeakMap(),
});

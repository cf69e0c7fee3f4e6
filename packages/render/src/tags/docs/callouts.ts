import { defineTag } from "../define-tag";
import type { TagDefinition } from "../definition";
import { element } from "../element";
import { describeCallout } from "../standard-tags";

/** They are written as the standard `info` is, whose place one of them takes. */
const SHAPE = {
  forms: ["inline", "raw", "block"],
  params: ["title"],
  inlineContent: "last",
  display: "block",
  content: "markdown",
} as const;

export function callout(description: string, title: string): TagDefinition<"title"> {
  return defineTag({
    ...SHAPE,
    description,
    paramSchema: {
      title: { description: `The title of the box. Default: ${title}.`, markdown: true },
    },
    render: ({ params, slots, children }) =>
      describeCallout(title.toLowerCase(), params.title ? slots.title : title, children),
  });
}

export const details = defineTag({
  ...SHAPE,
  description: "Content that is hidden until the reader opens it.",
  paramSchema: {
    title: { description: "The label to click. Default: Details.", markdown: true },
  },
  attributes: { open: { type: "boolean", description: "Whether the content is shown at first." } },
  render: ({ params, slots, attributes: { open }, children }) =>
    element(
      "details",
      { class: "yume-collapse yume-details", open },
      element("summary", null, params.title ? slots.title : "Details"),
      children,
    ),
});

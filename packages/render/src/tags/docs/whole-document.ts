// The tags whose work the pass of `renderDocument` does.

import { defineTag } from "../define-tag";
import type { DocumentHeading } from "../definition";
import { type Description, element } from "../element";
import { withRole } from "../roles";

interface Entry {
  heading: DocumentHeading;
  inner: Entry[];
}

/** A heading belongs to the last one before it that has a lower depth. There are six depths. */
function nest(headings: readonly DocumentHeading[]): Entry[] {
  const top: Entry[] = [];
  for (const heading of headings) {
    let list = top;
    while (list.length > 0 && list.at(-1)!.heading.depth < heading.depth) list = list.at(-1)!.inner;
    list.push({ heading, inner: [] });
  }
  return top;
}

const itemOf = ({ heading: { id, text }, inner }: Entry): Description =>
  element("li", null, id ? element("a", { href: `#${id}` }, text) : text, listOf(inner));

const listOf = (entries: Entry[]): Description =>
  entries.length > 0 && element("ul", null, entries.map(itemOf));

export const toc = withRole(
  "contents",
  defineTag({
    description: "A table of contents, with a link to each heading from level 2 on.",
    forms: ["inline"],
    display: "block",
    content: "none",
    attributes: {
      depth: { type: "number", default: 3, description: "The deepest heading level to list." },
    },
    render({ attributes, document }) {
      const listed = document?.headings.filter(
        ({ depth, text }) => text && depth >= 2 && depth <= attributes.depth,
      );
      const list = listOf(nest(listed ?? []));
      return list && element("nav", { class: "yume-toc", "aria-label": "Table of contents" }, list);
    },
  }),
);

export const variable = withRole(
  "variable",
  defineTag({
    description: "A value from the front matter, or else from the option `variables`.",
    forms: ["inline"],
    params: ["name"],
    paramSchema: {
      name: { description: "The variable's name. Use dots for nested values.", required: true },
    },
    content: "none",
    render: ({ data }) => String(data),
  }),
);

export const include = withRole(
  "include",
  defineTag({
    description: "The content of another Markdown file.",
    forms: ["inline"],
    params: ["path"],
    paramSchema: { path: { description: "The path, relative to this file.", required: true } },
    content: "none",
  }),
);

import { openDocument, resolveConfig } from "@yume-dsl/language-service";
import { defineTag, element } from "@yume-dsl/render";

export const badge = defineTag({
  description: "A coloured label.",
  forms: ["inline", "block"],
  params: ["tone", "note"],
  paramSchema: {
    tone: { description: "Its colour.", values: ["good", "bad", "so | so"], required: true },
  },
  render: ({ params, children }) => element("span", { title: params.tone + params.note }, children),
});

export const withBadge = resolveConfig({ tags: { badge } });

/** Opens a text that has `‸` for the cursor. */
export function at(marked, kind = "markdown", config = withBadge) {
  const text = marked.replace("‸", "");
  return { text, offset: marked.indexOf("‸"), document: openDocument(text, kind, config) };
}

export const textOf = (text, { start, end }) => text.slice(start, end);

export const applied = (text, changes) =>
  changes.reduceRight(
    (all, change) => all.slice(0, change.start) + change.text + all.slice(change.end),
    text,
  );

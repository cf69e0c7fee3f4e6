import type { OwnTag } from "../document/document";
import { CHILDREN, parseTemplate, partsOf, type TemplateNode } from "./own-tag";

const expressionsOf = (text: string): string[] =>
  partsOf(text).flatMap((part, index) => {
    if (index % 2 === 0) return part === "" ? [] : JSON.stringify(part);
    return part === CHILDREN ? part : `params.${part}`;
  });

const keyOf = (name: string): string => (/^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name));

function codeOfNode(node: TemplateNode): string[] {
  if (typeof node === "string") return expressionsOf(node);
  const attributes = Object.entries(node.attributes).map(
    ([name, value]) =>
      `${keyOf(name)}: ${value === true || expressionsOf(value).join(" + ") || '""'}`,
  );
  const props = attributes.length > 0 ? `{ ${attributes.join(", ")} }` : "null";
  return [`element(${[`"${node.name}"`, props, ...node.children.flatMap(codeOfNode)].join(", ")})`];
}

/** The `yume.config.js` that defines the same tag in a project. */
export function codeOf({ name, isBlock, html }: OwnTag): string {
  const { nodes, params } = parseTemplate(html);
  const parts = nodes.flatMap(codeOfNode);
  return `import { defineTag, element } from "@yume-dsl/render";

const tag = defineTag({
  forms: ["${isBlock ? "block" : "inline"}"],
  params: [${params.map((param) => `"${param}"`).join(", ")}],
  render: ({ params, children }) =>
    ${parts.length === 1 ? parts[0] : `[${parts.join(", ")}]`},
});

export default { tags: { ${keyOf(name)}: tag } };
`;
}

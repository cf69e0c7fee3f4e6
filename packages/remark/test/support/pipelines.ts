import remarkYume from "@yume-dsl/remark";
import rehypeStringify from "rehype-stringify";
import remarkRehype from "remark-rehype";
import remarkStringify from "remark-stringify";
import { unified } from "unified";

const RAW = { allowDangerousHtml: true };

export const toHtml = (options, ...later) =>
  unified().use(remarkYume, options).use(later).use(remarkRehype, RAW).use(rehypeStringify, RAW);

export const toMarkdown = (options, ...later) =>
  unified().use(remarkYume, options).use(later).use(remarkStringify);

/** A tree without its positions and `data`. */
export const bare = (tree) =>
  JSON.parse(
    JSON.stringify(tree, (key, value) =>
      key === "position" || key === "data" ? undefined : value,
    ),
  );

/** A plugin that calls `change` for each node of a type. */
export const editing = (type, change) => () => {
  const walk = (node) => {
    if (node.type === type) change(node);
    node.children?.forEach(walk);
  };
  return walk;
};

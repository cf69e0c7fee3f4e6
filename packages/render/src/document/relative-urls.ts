import type {
  MarkdownTreeNode,
  Position,
  Root,
  YumeArgument,
  YumeTag,
} from "@yume-dsl/markdown-next";
import { rewriteAttributes, visit } from "@yume-dsl/markdown-next/internal";
import { divideArguments } from "@yume-dsl/rich-text/elements";
import type { Rendering } from "../markdown/renderer";
import type { TagDefinition } from "../tags/definition";

type Rewrite = (url: string) => string;

/** The params and attributes of a tag that are taken to hold a URL. */
const URL_NAMES = ["url", "href", "src"];

/** A scheme, a path from the root, a place on the page, or a bundler's alias such as `@site/`. */
const NOT_RELATIVE = /^(?:$|[/\\#?]|[^/?#]*:|(?:~|@[\w-]*)\/)/;

const CANDIDATE = /((?:^|,)\s*)([^\s,]+)/g;

function rewriteAttribute(name: string, value: string, rewrite: Rewrite): string {
  if (name === "href" || name === "src" || name === "poster") return rewrite(value);
  // The data of an image has commas of its own.
  if (name !== "srcset" || value.includes("data:")) return value;
  return value.replace(CANDIDATE, (_, before: string, url: string) => before + rewrite(url));
}

/** A tag in a param gives its text only when it is rendered, so only what precedes that can change. */
function rewriteParam(part: YumeArgument, rewrite: Rewrite): void {
  const { value, data, children } = part;
  const indent = data?.untrimmed?.search(/\S/) ?? 0;
  const start = data?.tags ? value.slice(0, data.tags[0][0] - indent) : value;
  const changed = rewrite(start);
  if (changed === start) return;
  const shift = changed.length - start.length - indent;
  const firstTag = data?.tags ? children.findIndex(({ type }) => type !== "text") : children.length;
  part.value = changed + value.slice(start.length);
  part.children = [{ type: "text", value: changed }, ...children.slice(firstTag)];
  part.data = { tags: data?.tags?.map(([from, to]) => [from + shift, to + shift]) };
}

function rewriteTag(node: YumeTag, tag: TagDefinition, rewrite: Rewrite): void {
  const { attributes = {}, form, children } = node;
  for (const name of URL_NAMES) if (attributes[name]) attributes[name] = rewrite(attributes[name]);
  const given = children.filter((part): part is YumeArgument => part.type === "yumeArgument");
  divideArguments(tag, form, () => given).params.forEach((part, index) => {
    if (URL_NAMES.includes(tag.params?.[index] ?? "")) rewriteParam(part, rewrite);
  });
}

/** Changes each relative URL of a tree: those of links, images, definitions, raw HTML and tags. */
export function rewriteRelativeUrls(
  root: Root,
  { rules: { tags }, settings }: Rendering,
  change: (url: string, position: Position | undefined) => string,
): void {
  visit<MarkdownTreeNode>(root, (node) => {
    const rewrite: Rewrite = (url) =>
      NOT_RELATIVE.test(url) ? url : change(url, node.position as Position | undefined);
    if ("url" in node) node.url = rewrite(node.url);
    else if (node.type === "yumeTag" && tags.has(node.name))
      rewriteTag(node, tags.get(node.name)!, rewrite);
    else if (node.type === "html")
      node.value = rewriteAttributes(node.value, settings.entities, (name, value) =>
        rewriteAttribute(name, value, rewrite),
      );
  });
}

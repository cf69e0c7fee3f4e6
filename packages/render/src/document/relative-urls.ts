import type {
  MarkdownTreeNode,
  Position,
  Root,
  YumeArgument,
  YumeTag,
} from "@yume-dsl/markdown-next";
import { visit } from "@yume-dsl/markdown-next/internal";
import { divideArguments } from "@yume-dsl/rich-text/elements";
import type { TagDefinition, TagsByName } from "../tags/definition";

type Rewrite = (url: string) => string;

/** The params and attributes of a tag that are taken to hold a URL. */
const URL_NAMES = ["url", "href", "src"];

/** A scheme, a path from the root, a place on the page, or a bundler's alias such as `@site/`. */
const NOT_RELATIVE = /^(?:$|[/\\#?]|[^/?#]*:|(?:~|@[\w-]*)\/)/;

const START_TAG = /<[a-z][^<>]*>/gi;
const URL_ATTRIBUTE = /(\s(href|src|poster|srcset)=["']?)((?<=")[^"]*|(?<=')[^']*|[^\s>]+)/gi;
const CANDIDATE = /((?:^|,)\s*)([^\s,]+)/g;

function rewriteHtml(html: string, rewrite: Rewrite): string {
  const rewriteSet = (value: string): string =>
    // The data of an image has commas of its own.
    value.includes("data:")
      ? value
      : value.replace(CANDIDATE, (_, before: string, url: string) => before + rewrite(url));
  return html.replace(START_TAG, (tag) =>
    tag.replace(
      URL_ATTRIBUTE,
      (_, before: string, name: string, value: string) =>
        before + (name.toLowerCase() === "srcset" ? rewriteSet : rewrite)(value),
    ),
  );
}

function rewriteTag(node: YumeTag, tag: TagDefinition, rewrite: Rewrite): void {
  const { attributes = {}, form, children } = node;
  for (const name of URL_NAMES) if (attributes[name]) attributes[name] = rewrite(attributes[name]);
  const given = children.filter((part): part is YumeArgument => part.type === "yumeArgument");
  divideArguments(tag, form, () => given).params.forEach((part, index) => {
    // A tag in a param gives its text only when it is rendered.
    if (!URL_NAMES.includes(tag.params?.[index] ?? "") || part.data?.tags) return;
    const value = rewrite(part.value);
    if (value === part.value) return;
    Object.assign(part, { value, children: [{ type: "text", value }] });
    delete part.data;
  });
}

/** Changes each relative URL of a tree: those of links, images, definitions, raw HTML and tags. */
export function rewriteRelativeUrls(
  root: Root,
  tags: TagsByName,
  change: (url: string, position: Position | undefined) => string,
): void {
  visit<MarkdownTreeNode>(root, (node) => {
    const rewrite: Rewrite = (url) =>
      NOT_RELATIVE.test(url) ? url : change(url, node.position as Position | undefined);
    if ("url" in node) node.url = rewrite(node.url);
    else if (node.type === "html") node.value = rewriteHtml(node.value, rewrite);
    else if (node.type === "yumeTag" && tags.has(node.name))
      rewriteTag(node, tags.get(node.name)!, rewrite);
  });
}

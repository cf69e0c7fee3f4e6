export { divideArguments, type DividedArguments } from "./divide-arguments";
export {
  element,
  type AttributeValue,
  type Children,
  type Description,
  type ElementDescription,
} from "./element";
export { createHtmlRenderer, renderHtml, type HtmlRenderer } from "./html";
export { createMarkdownItOptions, type MarkdownItOptions } from "./markdown-it";
export { createMarkdownNextPlugins, type MarkdownNextPlugin } from "./markdown-next";
export { resolveTags, type RenderInput, type RenderOptions, type TagOverrides } from "./options";
export { createParseOptions, type TagParseOptions } from "./parse-options";
export { standardTags } from "./standard-tags";
export { stylesheet } from "./stylesheet";
export { defineTag, type InlineContent, type TagDefinition, type TagSet, type TagUse } from "./tag";
export { isSafeUrl, type UrlPlace, type UrlPolicy } from "./url-policy";

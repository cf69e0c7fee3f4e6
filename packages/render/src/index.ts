export {
  divideArguments,
  isSafeUrl,
  type DividedArguments,
  type InlineContent,
  type UrlPlace,
  type UrlPolicy,
} from "@yume-dsl/rich-text/elements";
export {
  createMarkdownItOptions,
  type MarkdownItOptions,
  type MarkdownItRenderOptions,
} from "./compat/markdown-it";
export { createMarkdownNextPlugins, type MarkdownNextPlugin } from "./compat/markdown-next";
export { resolveTags, type RenderInput, type RenderOptions, type TagOverrides } from "./options";
export { showsContentAsWritten } from "./html/as-written";
export {
  createHtmlRenderer,
  htmlSpelling,
  renderHtml,
  writeRichText,
  type HtmlRenderer,
} from "./html/html";
export { stylesheet } from "./html/stylesheet";
export {
  defineTag,
  type ParamSchema,
  type TagDefinition,
  type TagSet,
  type TagUse,
} from "./tags/definition";
export {
  element,
  type AttributeValue,
  type Children,
  type Description,
  type ElementDescription,
} from "./tags/element";
export { createParseOptions, type TagParseOptions } from "./tags/parse-options";
export { standardTags } from "./tags/standard-tags";

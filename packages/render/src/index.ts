export {
  divideArguments,
  isSafeUrl,
  type AttributeSchema,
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
export { showsContentAsWritten, showsNothingWhenEmpty } from "./html/as-written";
export {
  createHtmlRenderer,
  htmlSpelling,
  renderHtml,
  writeRichText,
  type HtmlRenderer,
} from "./html/html";
export { stylesheet } from "./html/stylesheet";
export { defineTag } from "./tags/define-tag";
export type {
  DocumentHeading,
  DocumentInfo,
  ParamSchema,
  TagDefinition,
  TagItem,
  TagLoad,
  TagSet,
  TagUse,
} from "./tags/definition";
export { describeTags, type DescribeOptions } from "./tags/describe";
export {
  element,
  type AttributeValue,
  type Children,
  type Description,
  type ElementDescription,
  type Slot,
} from "./tags/element";
export { createParseOptions, type TagParseOptions } from "./tags/parse-options";
export { standardTags } from "./tags/standard-tags";

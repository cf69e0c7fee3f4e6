// What our other packages share. It is not for users, and any release may change it.

export { parseFrontMatter } from "./document/front-matter";
export { splitUrl } from "./document/paths";
export { type DocumentHost, prepareDocument, resolveDocumentOptions } from "./document/prepare";
export { rewriteRelativeUrls } from "./document/relative-urls";
export {
  hooksOfTree,
  rendererOf,
  type Rendering,
  scopeFor,
  writeInScope,
} from "./markdown/renderer";
export { isLoading } from "./tags/roles";
export { isCodeTag, isStandardTag, languageOf } from "./tags/standard-tags";

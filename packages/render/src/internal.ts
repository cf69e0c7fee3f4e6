// What our other packages share. It is not for users, and any release may change it.

export { parseFrontMatter } from "./document/front-matter";
export { prepareDocument, resolveDocumentOptions } from "./document/prepare";
export { hooksOfTree, type Rendering, scopeFor, writeInScope } from "./markdown/renderer";
export { isStandardTag } from "./tags/standard-tags";

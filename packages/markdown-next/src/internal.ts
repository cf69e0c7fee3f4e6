// What our other packages share. It is not for users, and any release may change it.

export { createBuilder } from "./builder/builder";
export { meansReference } from "./commonmark/links";
export { LONGEST_HELD } from "./core/context";
export { defineExtension, type Settings } from "./core/extension";
export { allChildrenOf, visit } from "./core/nodes";
export * from "./core/options";
export { bareLanguageOf, codeInfoOf } from "./core/output/code";
export { MAX_TREE_DEPTH } from "./core/output/document";
export { serializerOptionsOf } from "./core/output/serializer";
export { writtenTagOf } from "./core/output/tags";
export { resolveTreeOptions, resolveTreeOptionsWith } from "./dialects";
export { fenceTitles } from "./extensions/fence-titles";
export { frontMatterOf } from "./extensions/front-matter";
export { isDisplayed } from "./extensions/math";
export { htmlAsText } from "./extensions/raw-html";
export { writeHtml } from "./extensions/raw-html/balancer";
export { createNesting, type Nestable } from "./extensions/raw-html/nesting";
export { lineDirectiveAt } from "./extensions/spellings/directives";
export * from "./extensions/spellings/heads";
export { bindHead, type HeadBinding, paramsIn } from "./extensions/spellings/named-tag";
export { bindFoundArguments } from "./extensions/tags/attributes";
export { treeOf } from "./mdast";
export { hasMoreNodesThan } from "./measure";
export { startSession } from "./session";
export { noIndentedCode, settingsWith, yumeVariations } from "./settings";
export { startStream } from "./stream/stream";
export { type DocumentOptions, writeMarkdown } from "./write";

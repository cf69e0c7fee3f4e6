// What our other packages share. It is not for users, and any release may change it.

export { createBuilder } from "./builder/builder";
export { defineExtension, type Settings } from "./core/extension";
export * from "./core/options";
export { serializerOptionsOf } from "./core/output/serializer";
export { resolveTreeOptions } from "./dialects";
export { htmlAsText } from "./extensions/raw-html";
export { treeOf } from "./mdast";
export { startSession } from "./session";
export { settingsWith, yumeVariations } from "./settings";
export { startStream } from "./stream/stream";
export { writeMarkdown } from "./write";

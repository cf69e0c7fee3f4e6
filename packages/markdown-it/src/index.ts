export type { Parser } from "@yume-dsl/rich-text";
export type { InterpretRuleset } from "@yume-dsl/token-walker";
export type { MarkdownItLike, RenderFailureContext, YumePluginOptions } from "./options";
export { yumePlugin } from "./plugin";

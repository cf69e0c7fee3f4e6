export { yume as default, type YumeViteOptions } from "./plugin";
export type { MarkdownModule } from "./module";

// What the renderer and the Markdown parser share, so that neither needs the other for it.

export { allowListed } from "./elements/allow-list";
export type { AttributeSchema } from "./elements/attributes";
export { type HtmlSpelling, HtmlWriter } from "./elements/html-writer";
export { type Declaration, readStyle } from "./elements/style";
export * from "./elements/tag-shape";
export { TreeWriter } from "./elements/tree-writer";
export * from "./elements/urls";
export { wordSet } from "./elements/word-set";
export { WordsWriter } from "./elements/words-writer";
export * from "./elements/writer";

// In Node, `/markdown` is one file with its own copy of the parser. Our packages have that loaded already.

export { createMarkdownRenderer } from "../markdown";

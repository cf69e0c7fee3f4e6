declare module "*.md" {
  type MarkdownModule = import("./src/index.js").MarkdownModule;

  export const html: MarkdownModule["html"];
  export const frontMatter: MarkdownModule["frontMatter"];
  export const headings: MarkdownModule["headings"];
  export const tree: MarkdownModule["tree"];

  const page: MarkdownModule;
  export default page;
}

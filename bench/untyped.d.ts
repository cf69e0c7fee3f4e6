declare module "markdown-it-footnote" {
  export default function footnote(md: unknown): void;
}

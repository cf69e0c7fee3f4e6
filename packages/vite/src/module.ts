import type { RenderedDocument } from "@yume-dsl/render/document";
import type { Images } from "./images";

/**
 * The exports of an imported `.md` file. The default export is an object with the same four fields.
 */
export type MarkdownModule = Pick<RenderedDocument, "html" | "frontMatter" | "headings" | "tree">;

/** The source of the functions that put a URL into each kind of text. */
const IN_HTML = `(url) => url.replace(/["&'<>]/g, (mark) => "&#" + mark.charCodeAt(0) + ";")`;
const IN_JSON = `(url) => JSON.stringify(url).slice(1, -1)`;

const FILL = `const fill = (pieces, escape) =>
  pieces.map((piece, index) => (index % 2 ? escape(images[piece]) : piece)).join("");`;

/** Writes the JavaScript of a document. A bundler drops each export that is not used. */
export function moduleOf({ html, ...data }: MarkdownModule, images: Images): string {
  function textOf(text: string, escape: string): string {
    const pieces = images.split(text);
    if (pieces.length === 1) return JSON.stringify(text);
    return `/* @__PURE__ */ fill(${JSON.stringify(pieces)}, ${escape})`;
  }
  // An image that Vite had made a `data:` URL would be refused by whatever shows the tree.
  const imports = Array.from(images.files, ([path, number]) => {
    const id = `${path.replaceAll("\\", "/")}?no-inline`;
    return `import image${number} from ${JSON.stringify(id)};`;
  });
  return [
    ...imports,
    `const images = [${imports.map((_, number) => `image${number}`).join(", ")}];`,
    FILL,
    `export const html = ${textOf(html, IN_HTML)};`,
    ...Object.entries(data).map(
      ([name, value]) =>
        `export const ${name} = /* @__PURE__ */ JSON.parse(${textOf(JSON.stringify(value), IN_JSON)});`,
    ),
    "export default { html, frontMatter, headings, tree };\n",
  ].join("\n");
}

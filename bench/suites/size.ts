import { sizeOf } from "../bundle";
import { type Table, times } from "../table";

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(bytes < 11_000 ? 2 : 1)} KB`;

function row(name: string, hasPeer: boolean, exports = "*"): string[] {
  const ours = sizeOf(`@yume-dsl/${name}`, exports);
  const peer = hasPeer ? sizeOf(`yume-dsl-${name}`, exports) : undefined;
  const label = exports === "*" ? `\`${name}\`` : `\`${exports}\` of \`${name}\``;
  return [label, kilobytes(ours), peer ? kilobytes(peer) : "", peer ? times(ours / peer) : ""];
}

export default function* (): Iterable<Table> {
  const replacing = ["rich-text", "token-walker", "shiki-highlight", "markdown-it"];
  const renderers = [
    "render",
    "render/markdown/core",
    "render/document",
    "render/react",
    "render/vue",
  ];
  const others = ["syntax", "markdown-next", ...renderers, "language-service", "codemirror", "cli"];
  yield {
    title: "Bundle size, minified and gzipped, with dependencies",
    head: ["Import", "Ours", "Published", "Ratio"],
    rows: [
      row("rich-text", true, "{ createParser, createSimpleInlineHandlers }"),
      ...replacing.map((name) => row(name, true)),
      ...["react", "vue"].map((name) => row(`render/${name}`, false, "{ RichText }")),
      row("render/markdown", false, "{ renderMarkdown }"),
      row("render/react", false, "{ Markdown }"),
      row("remark", false, "{ default }"),
      ...others.map((name) => row(name, false)),
    ],
  };
}

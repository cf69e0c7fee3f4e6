import { pathToFileURL } from "node:url";
import bbob from "@bbob/html";
import html5 from "@bbob/preset-html5";
import Markdoc from "@markdoc/markdoc";
import { renderHtml, type RenderOptions } from "@yume-dsl/render";
import { parseStructural, type StructuralNode } from "@yume-dsl/rich-text";
import MarkdownIt from "markdown-it";
import { chatMessages, documents } from "../inputs/documents";
import { time } from "../measure";
import { readText } from "../read";
import { FIRST_RELEASE, releasedFile } from "../release";
import { ms, speedUp, type Table, times } from "../table";

/** How another language spells the tags of the benchmark documents. */
interface Spelling {
  styles: Record<string, [string, string]>;
  link(url: string, text: string): string;
  code(text: string): string;
  blockquote(text: string): string;
}

const markdown: Spelling = {
  styles: { bold: ["**", "**"], italic: ["*", "*"], underline: ["~~", "~~"] },
  link: (url, text) => `[${text}](${url})`,
  code: (text) => `\`\`\`ts${text}\`\`\``,
  blockquote: (text) => text.trim().replace(/^/gm, "> "),
};

const bbCode: Spelling = {
  styles: { bold: ["[b]", "[/b]"], italic: ["[i]", "[/i]"], underline: ["[u]", "[/u]"] },
  link: (url, text) => `[url=${url}]${text}[/url]`,
  code: (text) => `[code]${text}[/code]`,
  blockquote: (text) => `[quote]${text}[/quote]`,
};

function translate(nodes: StructuralNode[], spelling: Spelling): string {
  const write = (node: StructuralNode): string => {
    if (node.type === "text") return node.value;
    if (node.type === "escape") return node.raw.slice(1);
    if (node.type === "separator") return "|";
    if (node.type === "raw") return spelling.code(node.content);
    const content = translate(node.children, spelling).trim();
    if (node.type === "block") return spelling.blockquote(content);
    if (node.tag !== "link") return spelling.styles[node.tag].join(content);
    const divider = content.indexOf("|");
    return spelling.link(content.slice(0, divider).trim(), content.slice(divider + 1).trim());
  };
  return nodes.map(write).join("");
}

/** Node gives the whole of a CommonJS module as its default export. */
const defaultOf = <T>(module: T): T => (module as { default?: T }).default ?? module;

export default async function* (): AsyncIterable<Table> {
  const file = pathToFileURL(releasedFile("packages/render/dist/index.js"));
  const released = ((await import(file.href)) as { renderHtml: typeof renderHtml }).renderHtml;
  const markdownIt = new MarkdownIt();
  const preset = defaultOf(html5)();
  const peers: [string, Spelling, (source: string) => string][] = [
    ["markdown-it", markdown, (source) => markdownIt.render(source)],
    [
      "Markdoc",
      markdown,
      (source) => Markdoc.renderers.html(Markdoc.transform(Markdoc.parse(source))),
    ],
    ["BBob", bbCode, (source) => defaultOf(bbob)(source, preset)],
  ];
  const rows = Object.entries(documents()).map(([name, text]) => {
    const tree = parseStructural(text);
    const tasks = peers.map(([, spelling, peer]) => {
      const source = Buffer.from(translate(tree, spelling)).toString();
      return () => readText(peer(source));
    });
    if (renderHtml(text) !== released(text)) throw new Error(`${name} renders differently.`);
    const ourTasks = [renderHtml, released].map((render) => () => readText(render(text)));
    const [ours, ...others] = time([...ourTasks, ...tasks]);
    return [name, ms(ours), ...others.map((other) => times(other / ours))];
  });
  yield {
    title: "Source to HTML, 200 KB: times as fast as each peer on the same document",
    head: [
      "Document",
      "`renderHtml`",
      `Itself at ${FIRST_RELEASE}`,
      ...peers.map(([name]) => name),
    ],
    rows,
  };

  const messages = chatMessages(1000);
  const row = (name: string, options?: RenderOptions): string[] => {
    const tasks = [renderHtml, released].map(
      (render) => () => messages.map((message) => readText(render(message, options))),
    );
    return [name, speedUp(time(tasks))];
  };
  yield {
    title: `1,000 one-line messages to HTML: times as fast as at ${FIRST_RELEASE}`,
    head: ["Call", "Result"],
    rows: [row("`renderHtml(text)`"), row("With options at each call", { depthLimit: 10 })],
  };
}

// Markdown to HTML by us and by our peers. Each is loaded only when it is asked for, so that the time
// to start can be measured too.

import type * as OurMarkdown from "@yume-dsl/render/markdown";

export type Render = (text: string) => string;

type Parsers = Record<string, () => Promise<Render>>;

/** Each with all of GFM that it has built in. */
export const PEERS_IN_JAVASCRIPT: Parsers = {
  async "commonmark.js"() {
    const { Parser, HtmlRenderer } = await import("commonmark");
    const [parser, renderer] = [new Parser(), new HtmlRenderer()];
    return (text) => renderer.render(parser.parse(text));
  },
  async "markdown-it-ts"() {
    const md = (await import("markdown-it-ts")).default({ html: true });
    return (text) => md.render(text);
  },
  async "markdown-exit"() {
    const md = (await import("markdown-exit")).createMarkdownExit({ html: true });
    return (text) => md.render(text);
  },
  async "markdown-to-jsx/html"() {
    const { compiler } = await import("markdown-to-jsx/html");
    return (text) => compiler(text);
  },
};

const ALL_ON = { math: "latex", html: "safe", ruby: "implicit", headingIds: true } as const;

export const PARSERS: Parsers = {
  ...PEERS_IN_JAVASCRIPT,
  async "`parse`, `gfm`"() {
    const { parse } = await import("@yume-dsl/markdown-next");
    return (text) => parse(text, { dialect: "gfm" });
  },
  async "`renderMarkdown`"() {
    const { renderMarkdown } = await import("@yume-dsl/render/markdown");
    return (text) => renderMarkdown(text);
  },
  async "`renderMarkdown`, all on"() {
    // Two sets of options slow one copy of the code down, and each peer has only one.
    const ownCopy = `${import.meta.resolve("@yume-dsl/render/markdown")}?all-on`;
    const loaded: typeof OurMarkdown = await import(ownCopy);
    return loaded.createMarkdownRenderer(ALL_ON);
  },
  async "md4x, WebAssembly"() {
    const md4x = await import("md4x/wasm");
    await md4x.init();
    return (text) => md4x.renderToHtml(text);
  },
  async "ox-content, native"() {
    const { default: ox } = await import("@ox-content/napi");
    return (text) => ox.parseAndRender(text, { gfm: true }).html;
  },
};

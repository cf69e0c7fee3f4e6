import remarkYume from "@yume-dsl/remark";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import Markdown from "react-markdown";
import rehypeKatex from "rehype-katex";
import rehypeRaw from "rehype-raw";
import rehypeStringify from "rehype-stringify";
import remarkDirective from "remark-directive";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkMdx from "remark-mdx";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { bare, toHtml, toMarkdown } from "./support/pipelines";

const TEXT =
  "---\na: b\n---\n\n$$bold(~~c~~ $d$)$$[^1] $5\n\n| e |\n| - |\n| $$link(/f | g)$$ |\n\n[^1]: h\n";

describe.each([
  ["before", (others) => [remarkYume, ...others]],
  ["after", (others) => [...others, remarkYume]],
])("%s other plugins", (_, inOrder) => {
  const read = [remarkParse, remarkGfm, remarkMath, [remarkFrontmatter, ["yaml", "toml"]]];

  test("those whose syntax it reads change nothing", () => {
    const html = unified().use(inOrder(read)).use(remarkRehype).use(rehypeStringify);
    expect(String(html.processSync(TEXT))).toBe(String(toHtml().processSync(TEXT)));
    const markdown = unified().use(inOrder(read)).use(remarkStringify);
    expect(String(markdown.processSync(TEXT))).toBe(String(toMarkdown().processSync(TEXT)));
  });

  test("so does a copy of a processor that has run", () => {
    const first = unified().use(inOrder(read)).use(remarkStringify).freeze();
    expect(bare(first().use(remarkParse).parse(TEXT))).toEqual(bare(first.parse(TEXT)));
    const [paragraph] = first().use(remarkDirective).parse("$$bold(:a)$$").children;
    expect(paragraph.children[0].children[0].children[0].type).toBe("textDirective");
  });

  function adding(field, extension) {
    return function () {
      (this.data()[field] ??= []).push(extension);
    };
  }

  test.each([
    [remarkMdx, "{a}", "mdxFlowExpression"],
    [remarkDirective, "::a", "leafDirective"],
    [[remarkFrontmatter, { type: "json", fence: { open: "{", close: "}" } }], "{\n}", "json"],
    [adding("micromarkExtensions", { disable: { null: ["codeIndented"] } }), "    a", "paragraph"],
    [
      adding("fromMarkdownExtensions", {
        transforms: [(tree) => void (tree.children[0].type = "b")],
      }),
      "a",
      "b",
    ],
  ])("any other syntax is parsed by the host: %#", (plugin, text, type) => {
    const { children } = unified()
      .use(inOrder([remarkParse, remarkGfm, plugin]))
      .parse(`${text}\n\n$$info()*\n*end$$`);
    expect(children.map((node) => node.type)).toEqual([type, "yumeTag"]);
  });
});

test("a dialect that lacks the syntax of such a plugin gets it", () => {
  const pipeline = unified().use(remarkYume, { dialect: "gfm" }).use(remarkMath);
  expect(pipeline.parse("$a$").children[0].children[0].type).toBe("inlineMath");
});

describe("react-markdown", () => {
  const show = (children, props) =>
    renderToStaticMarkup(
      createElement(Markdown, { remarkPlugins: [remarkYume], ...props }, children),
    );

  test("shows tags, and raw HTML as text", () => {
    expect(show("$$info(T)*\n$$link(javascript:a | *b*)$$ <script>c</script>\n*end$$")).toBe(
      '<div class="yume-callout yume-info" role="note"><div class="yume-title">T</div>' +
        "<p><em>b</em> &lt;script&gt;c&lt;/script&gt;</p></div>",
    );
  });

  test("typesets formulae in and beside tags with rehype-katex, as it does with remark-math", () => {
    const rehypePlugins = [rehypeKatex];
    const html = show("$$bold($a^2$)$$ $b$\n\n$$\nc\n$$", { rehypePlugins });
    expect(html).toBe(
      show("**$a^2$** $b$\n\n$$\nc\n$$", { rehypePlugins, remarkPlugins: [remarkMath] }),
    );
    expect(html.match(/class="katex"/g)).toHaveLength(3);
  });

  test("gives a tag's elements to its components, also through rehype-raw", () => {
    const components = { a: ({ href, children }) => createElement("b", { title: href }, children) };
    expect(show("$$link(/a | <kbd>b</kbd>)$$", { components, rehypePlugins: [rehypeRaw] })).toBe(
      '<p><b title="/a"><kbd>b</kbd></b></p>',
    );
  });
});

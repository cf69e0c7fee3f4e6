import { readFileSync } from "node:fs";
import { parseRichText, walkTokens } from "@yume-dsl/rich-text";
import { expect, test } from "vitest";
import { createParseOptions, renderHtml, standardTags, stylesheet } from "@yume-dsl/render";
import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
import { renderDocument } from "@yume-dsl/render/document";
import { renderMarkdown } from "../src/markdown";
import { readHtml } from "./support/dom";

const callout = (kind, title, body) =>
  `<div class="yume-callout yume-${kind}" role="note"><div class="yume-title">${title}</div>${body}</div>`;
const details = (title, body) =>
  `<details class="yume-collapse"><summary>${title}</summary>${body}</details>`;

test.each([
  ["$$bold(a)$$", "<strong>a</strong>"],
  ["$$italic(a $$underline(b)$$)$$", "<em>a <u>b</u></em>"],
  ["$$strike(a)$$$$thin(b)$$", '<s>a</s><span class="yume-thin">b</span>'],
  ["$$bold( a | b )$$", "<strong> a | b </strong>"],
  ["$$bold($$italic(\\\\\\| \\\\\\\\)$$)$$", "<strong><em>\\| \\\\</em></strong>"],
  ["a\nb\r\nc\rd", "a<br>b<br>c<br>d"],
  ["$$bold(a)$$\nb", "<strong>a</strong><br>b"],
  ["$$center(a)$$\nb", '<div class="yume-center">a</div>b'],
  ["$$center()*\r\na\r\n*end$$\r\n\r\nb", '<div class="yume-center">a</div><br>b'],
  ["$$code(a || <b>)$$\nc", "<code>a || &lt;b&gt;</code><br>c"],
  [
    "$$code(ts)%\na\r\n$$bold(b)$$\n%end$$\nc",
    '<pre class="yume-code"><code class="language-ts">a\n$$bold(b)$$</code></pre>c',
  ],
  [
    "$$raw-code(js x | a | b)%\nc\n%end$$",
    '<pre class="yume-code" data-title="a | b"><code class="language-js">c</code></pre>',
  ],
  ["$$raw-code()%\na\n%end$$", '<pre class="yume-code"><code>a</code></pre>'],
  ["$$link(/a | b $$bold(c)$$)$$", '<a href="/a">b <strong>c</strong></a>'],
  ["$$link(/a?b&c)$$", '<a href="/a?b&amp;c">/a?b&amp;c</a>'],
  ["$$link(/a | )$$", '<a href="/a">/a</a>'],
  ["$$link( | a)$$", "a"],
  ["$$link(/a\\|b | c|d | e)$$", '<a href="/a|b">c|d | e</a>'],
  ["$$link(/a\\\\| b\\\\\\|)$$", '<a href="/a\\">b\\|</a>'],
  ["$$link(/a | $$bold($$link(/b | c)$$)$$)$$", '<a href="/a"><strong>c</strong></a>'],
  ["$$image(/a.png | b $$bold(c)$$)$$", '<img class="yume-image" src="/a.png" alt="b c">'],
  ["$$image(/a.png)$$", '<img class="yume-image" src="/a.png" alt="">'],
  ["$$ruby($$bold(夢)$$ | ゆめ)$$", "<ruby><strong>夢</strong><rt>ゆめ</rt></ruby>"],
  ["$$ruby(a | b | c)$$", "<ruby>a<rt>b | c</rt></ruby>"],
  ["$$ruby(a)$$", "a"],
  ["$$info(a)$$\nb", `${callout("info", "Info", "a")}b`],
  ["$$warning(a | b | c)$$", callout("warning", "a", "b | c")],
  ["$$warning()*\n$$bold(a)$$\n*end$$", callout("warning", "Warning", "<strong>a</strong>")],
  ["$$info(a | b\\))%\n$$bold(c)$$\nd\n%end$$", callout("info", "a | b)", "$$bold(c)$$<br>d")],
  ["$$collapse(a)*\nb\n*end$$\nc", `${details("a", "b")}c`],
  ["$$collapse(a)$$", details("Details", "a")],
  ["$$unknown(a)$$ $$constructor(b)$$ $$__proto__(c)$$", "a b c"],
  ["$$bold(a", "$$bold(a"],
])("%j", (source, html) => {
  expect(renderHtml(source)).toBe(html);
});

const sample = readFileSync(new URL("../../../docs/sample.yume", import.meta.url), "utf8");

test("the sample uses every standard tag, with no error", () => {
  const errors = [];
  const used = new Set();
  const tokens = parseRichText(sample, { ...createParseOptions(), onError: (e) => errors.push(e) });
  walkTokens(tokens, (token) => used.add(token.type));
  expect(used).toEqual(new Set(["text", ...Object.keys(standardTags)]));
  expect(errors).toEqual([]);
});

test("the stylesheet styles exactly the classes of the tags, of Markdown and of the page", async () => {
  const markdown = readFileSync(new URL("../../../docs/sample.md", import.meta.url), "utf8");
  const guide = readFileSync(new URL("../../vite/example/guide.md", import.meta.url), "utf8");
  const { html } = await renderDocument(guide, {
    tags: docsTags,
    ...docsMarkdown,
    readFile: () => ":::steps\n:::",
  });
  const classes = readHtml(renderHtml(sample) + renderMarkdown(markdown) + html)
    .elements.flatMap(({ attributes }) => attributes.class?.split(" ") ?? [])
    .filter((name) => !/^(?:language|math|data)-/.test(name));
  const styled = stylesheet.match(/(?<=\.)[a-z][\w-]*/g);
  expect(new Set(styled)).toEqual(
    new Set([...classes, "yume-document", "yume-titled", "light", "dark"]),
  );
});

test.each([
  ["$$bold(a ", "<strong>a ", "</strong>"],
  ["$$info(t | a", callout("info", "t", "a").slice(0, -"</div>".length), "</div>"],
  ["$$ruby(a", "a", ""],
])("20,000 levels of %j render", (head, start, end) => {
  const depth = 20_000;
  const html = renderHtml(head.repeat(depth) + ")$$".repeat(depth), { depthLimit: depth + 1 });
  expect(html === start.repeat(depth) + end.repeat(depth)).toBe(true);
});

test("20,000 links inside one another give one link", () => {
  const source = `${"$$link(/a | ".repeat(20_000)}b${")$$".repeat(20_000)}`;
  expect(renderHtml(source, { depthLimit: 20_001 })).toBe('<a href="/a">b</a>');
});

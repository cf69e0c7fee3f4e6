import { yumePlugin } from "@yume-dsl/markdown-it";
import { createMarkdownItOptions } from "@yume-dsl/render";
import { describe, expect, test } from "vitest";
import { versions } from "./support/setup";

describe.each(versions)("markdown-it %d", (_, MarkdownIt) => {
  /** A site that has rules of its own for links and images, which read the `env` of each render. */
  function siteWith(options) {
    const md = new MarkdownIt().use(yumePlugin, createMarkdownItOptions(options));
    const { rules } = md.renderer;
    const { image } = rules;
    rules.link_open = (tokens, index, options, _, self) => {
      tokens[index].attrSet("rel", "nofollow");
      return self.renderToken(tokens, index, options);
    };
    rules.image = (tokens, index, options, env, self) => {
      const token = tokens[index];
      token.attrSet("src", `${env.base}${token.attrGet("src")}`);
      return image(tokens, index, options, env, self);
    };
    md.validateLink = (url) => !url.includes("spam");
    return md;
  }

  describe.each([false, true])("with markdown: %s", (markdown) => {
    const md = siteWith({ markdown });
    const render = (source) => md.renderer.render(md.parse(source, {}), md.options, { base: "/b" });

    test.each([
      ['$$link(/a?b&c"\\\\ | d)$$', '<p><a href="/a?b&amp;c%22%5C" rel="nofollow">d</a></p>\n'],
      ["$$bold($$link(/a)$$)$$", '<p><strong><a href="/a" rel="nofollow">/a</a></strong></p>\n'],
      ["$$image(/a | b & c)$$", '<p><img class="yume-image" src="/b/a" alt="b &amp; c"></p>\n'],
      ["$$link(/spam | a)$$ $$image(/spam | b)$$", "<p>a b</p>\n"],
      ["[$$link(/a | b)$$](/c)", '<p><a href="/c" rel="nofollow">b</a></p>\n'],
    ])("the host's rules see %j", (source, html) => expect(render(source)).toBe(html));

    test.each(["$$info(t | $$link(/a | b)$$)$$", "$$info(t)*\n$$link(/a | b)$$\n*end$$"])(
      "and the link in %j",
      (source) => expect(render(source)).toContain('<a href="/a" rel="nofollow">b</a>'),
    );

    test.each(["$$info(t)*\na\n*end$$", "$$code(ts)%\na\n%end$$", "$$center(a)$$"])(
      "the attributes of its token reach the element of %j",
      (source) => {
        const tokens = md.parse(source, {});
        tokens[0].attrSet("data-line", '0"');
        tokens[0].attrJoin("class", "code-line");
        expect(md.renderer.render(tokens, md.options, {})).toMatch(
          /^<\w+ class="yume-[\w -]+ code-line"[^<>]* data-line="0&quot;">/,
        );
      },
    );
  });

  test("Markdown in a tag is rendered with the document, also after a plugin has read meta.html", () => {
    const md = siteWith({ markdown: true });
    for (const source of [
      "$$bold(![c](/a.svg))$$",
      "# $$bold(![c](/a.svg))$$",
      "$$info(![c](/a.svg))$$",
    ]) {
      const tokens = md.parse(source, { base: "/early" });
      expect((tokens[1]?.children[0] ?? tokens[0]).meta.html).toContain('"/early/a.svg"');
      expect(md.renderer.render(tokens, md.options, { base: "/b" })).toContain('src="/b/a.svg"');
    }
  });

  test("no rule of the host runs while a document is parsed", () => {
    const md = siteWith({ markdown: true });
    md.renderer.rules.image = md.renderer.rules.link_open = () => expect.unreachable();
    expect(md.parse("# $$bold([a](/b) $$image(/c)$$)$$\n$$info(![d](/e))$$", {})).toHaveLength(4);
  });

  test("a plugin may set meta.html", () => {
    const md = siteWith({ markdown: true });
    const tokens = md.parse("$$bold(*a*)$$", {});
    tokens[1].children[0].meta.html += "!";
    expect(md.renderer.render(tokens, md.options, {})).toBe(
      "<p><strong><em>a</em></strong>!</p>\n",
    );
  });
});

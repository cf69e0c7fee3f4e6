import { yumePlugin } from "@yume-dsl/markdown-it";
import * as richText from "@yume-dsl/rich-text";
import fc from "fast-check";
import MarkdownIt15 from "markdown-it";
import MarkdownIt14 from "markdown-it-14";
import { describe, expect, test } from "vitest";
import { yumePlugin as publishedPlugin } from "yume-dsl-markdown-it";
import * as publishedRichText from "yume-dsl-rich-text";
import { soup, syntaxes, wellFormed } from "../../rich-text/test/support/documents";
import { handlersOf } from "../../rich-text/test/support/handlers";
import { runs } from "../../rich-text/test/support/runs";

const results = {
  text: { type: "text", text: "<text>" },
  flatten: { type: "flatten" },
  drop: { type: "drop" },
  unhandled: { type: "unhandled" },
};
const ruleset = {
  createText: (text) => text.replaceAll("~", "<~>"),
  interpret: ({ type, value }, helpers) => {
    if (type === "boom") throw new Error("boom");
    const children = typeof value === "string" ? [{ type: "text", value }] : value;
    return (
      results[type] ?? {
        type: "nodes",
        nodes: [`<${type}>`, ...helpers.interpretChildren(children), `</${type}>`],
      }
    );
  },
};

const parserOf = (library, syntax) =>
  library.createParser({
    syntax,
    handlers: {
      ...handlersOf(library),
      ...library.createSimpleInlineHandlers(["boom", ...Object.keys(results)]),
    },
  });
const wrap = (parser) => ({
  parse: (...args) => parser.parse(...args),
  structural: (...args) => parser.structural(...args),
});
const foreignParsers = {
  "a wrapper": (syntax) => wrap(parserOf(richText, syntax)),
  "a spread copy": (syntax) => ({ ...parserOf(richText, syntax) }),
  "the published parser": (syntax) => parserOf(publishedRichText, syntax),
};
const parsers = { "our parser": (syntax) => parserOf(richText, syntax), ...foreignParsers };

const documents = [
  "a $$bold(x)$$ *b*",
  "# $$bold(a $$italic(<b> & ~)$$)$$",
  "$$bold(a)$$$$bold(b)$$",
  "$$$bold(a)$$ \\$$bold(a)$$ `$$bold(a)$$`",
  "$$bold(a\nb)$$",
  "$$bold(a\n\nb)$$",
  "$$bold(a $$bold(b)$$",
  "$$bold(a \\| b \\) *c*)$$",
  "$$text(a)$$ $$flatten(<$$bold(a)$$)$$ $$drop(a)$$ $$unhandled(<$$bold(a)$$)$$",
  "$$code(x)$$ *a*",
  "[$$bold(a)$$](/u)",
  "[a $$bold(]x)$$](/u)",
  "[$$bold(a](/u) b)$$",
  "[[$$bold(a)$$]] [b",
  "| $$link(/a \\| b)$$ |\n|-|",
  "$$info(t)*\n*x*\n\n- <y>\n*end$$",
  "$$code(t)%\n<x>\n%end$$\nafter\n\nb",
  "$$info(t)*\nx\n*end$$\n$$info(t)*\ny\n*end$$\n\n\nb",
  "$$info(t)*\r\nx\r\n*end$$\r\nb",
  "$$info(t)*\n\tx\n*end$$",
  "$$info(a\n\nb)*\nx\n*end$$",
  "$$info(t)*\nx\n*end$$ y\nz",
  "$$any(t)*\nx $$bold(y)$$",
  "$$nope(<x>)*\na\n*end$$",
  "$$nope(t)*\n\n$$info(t)*\nx\n*end$$\n\n*end$$",
  "a\n\n```\n$$code(t)%\n```\n\n$$code(t)%\nx\n%end$$",
  "a\n\n```\n$$nope(t)%\n```\n\n$$code(t)%\nx\n%end$$",
  "a $$code(t)%\nx\n%end$$\nb",
  "    $$info(t)*\nx\n*end$$",
  "> $$info(t)*\n> x\n>\n>   y\n> *end$$\nz",
  "> $$info(t)*\n> x\n\n*end$$",
  "- $$info(t)*\n  x\n\n    y\n  *end$$\n- b",
  "- $$info(t)*\n\tx\n\t\ty\n  *end$$",
  "1. a\n\n   > $$code(t)%\n   >  x\n   > %end$$",
];

/** Where our own parser does better, any other still does as published. */
const quirks = [
  "$$f(x)$$",
  "a\n$$info(t)*\nx\n*end$$\nb",
  "$$code(ts)% a %end$$",
  "$$code($$bold(x)$$)$$",
  "  $$info(t)*\n  x\n  *end$$",
  "  $$info(t)*\nx\n*end$$",
  "$$info(t)*\n---\n*end$$",
  "$$info(t)*\nx\n*end$$\n===",
  "$$info(a | b)*\n--|--\n*end$$",
  "> $$info(t)*\nx\n*end$$",
  "- $$info(t)*\n  x\n*end$$",
  "- $$info(t)*\n  x\n- y\n  *end$$",
];

const indented = (text, marker, margin) => marker + text.replaceAll("\n", `\n${margin}`);
const contained = (text) =>
  fc.oneof(
    text,
    text.map((each) => indented(each, "> ", "> ")),
    text.map((each) => indented(each, "- ", "  ")),
  );
const joined = (part, separator) =>
  fc.array(part, { minLength: 1, maxLength: 5 }).map((parts) => parts.join(separator));

/** Markdown with tags, clear of the faults of the published plugin. */
const markdown = (() => {
  const word = fc.constantFrom("a", "<&>", "*em*", "`c`", "[l](/u)", "5 $", "漢字", "(x)");
  const names = fc.constantFrom("bold", "any", "pass", "boom", ...Object.keys(results));
  const tag = (content) => fc.tuple(names, content).map(([name, text]) => `$$${name}(${text})$$`);
  const inline = tag(joined(fc.oneof(word, tag(word)), " "));
  const around = fc.constantFrom(["**", "**"], ["[", "](/u)"], ["[", "]"], ["`` ", " ``"]);
  const marked = fc.tuple(around, inline).map(([[open, close], text]) => open + text + close);
  const line = joined(fc.oneof(word, inline, marked), " ");
  const lines = joined(line, "\n");
  const block = fc.oneof(
    lines,
    line.map((text) => `## ${text}`),
    joined(line, "\n\n").map((text) => `$$info(t)*\n${text}\n*end$$`),
    lines.map((text) => `$$code(ts)%\n${text}\n%end$$`),
    lines.map((text) => `~~~\n${text}\n~~~`),
  );
  return joined(contained(joined(block, "\n\n")), "\n\n");
})();

describe.each([
  [14, MarkdownIt14],
  [15, MarkdownIt15],
])("markdown-it %i", (_, MarkdownIt) => {
  const use = (plugin, options) => new MarkdownIt().use(plugin, { ruleset, ...options });
  /** Observes both plugins in the same way, and returns what they agree on. */
  const agreed = (observe) => {
    const expected = observe((options) => use(publishedPlugin, options));
    expect(observe((options) => use(yumePlugin, options))).toEqual(expected);
    return expected;
  };
  const expectSameHtml = (parser, text) => agreed((create) => create({ parser }).render(text));

  describe.each(Object.entries(parsers))("%s", (_, createParser) => {
    const parser = createParser();
    const failing = "a $$boom(<)$$\n\n$$info(t)*\n<$$boom(x)$$\n*end$$\nb";

    test.each(documents)("%j", (text) => void expectSameHtml(parser, text));

    test("generated Markdown", () => {
      const property = fc.property(markdown, (text) => void expectSameHtml(parser, text));
      fc.assert(property, runs(25));
    });

    test("tokens", () => {
      const text = "[$$bold(a)$$](/u)\n\n> $$info(t)*\n> x\n> *end$$\n\n$$code(t)%\nx\n%end$$";
      const tokens = agreed((create) =>
        create({ parser })
          .parse(text, {})
          .flatMap((token) => [token, ...(token.children ?? [])])
          .filter((token) => token.type.startsWith("yume"))
          .map(({ type, tag, map, nesting, level, content, markup, info, block, meta }) => {
            return {
              type,
              tag,
              map,
              nesting,
              level,
              content,
              markup,
              info,
              block,
              html: meta.html,
            };
          }),
      );
      expect(tokens.map(({ type }) => type)).toEqual(["yume_inline", "yume_block", "yume_block"]);
    });

    test("each tag is interpreted once, with env", () => {
      const seen = agreed((create) => {
        const calls = [];
        const interpret = (token, helpers) => {
          calls.push(token.type + helpers.env);
          return ruleset.interpret(token, helpers);
        };
        const md = create({ parser, env: 1, ruleset: { ...ruleset, interpret } });
        md.render("[[$$bold(a)$$](/u) $$italic(b)$$]\n\n$$info(t)*\nx\n*end$$");
        return calls.sort();
      });
      expect(seen).toEqual(["bold1", "info1", "italic1"]);
    });

    test("a failure is preserved", () => {
      expect(expectSameHtml(parser, failing)).toContain("$$boom(&lt;)$$");
    });

    test("a failure is thrown", () => {
      for (const plugin of [publishedPlugin, yumePlugin]) {
        const md = use(plugin, { parser, onRenderFailure: "throw" });
        expect(() => md.render(failing)).toThrow("boom");
      }
    });

    test("a failure is handed to a function", () => {
      const onRenderFailure = ({ error, source, env, form }) =>
        `<${[error.message, source, env, form].join()}>`;
      const html = agreed((create) => create({ parser, env: 1, onRenderFailure }).render(failing));
      expect(html).toContain("<boom,$$boom(<)$$,1,inline>");
    });

    test("shouldAttempt sees the source and offset of each tag, and can refuse it", () => {
      const text =
        "a $$bold(x)$$ $$italic(y)$$\n\n> $$info(t)*\n> x\n> *end$$\n\n$$any(t)*\n*end$$";
      const shouldAttempt = (source, at) => /^\$\$(bold|info)/.test(source.slice(at));
      const html = agreed((create) => create({ parser, shouldAttempt }).render(text));
      expect(html.match(/<(bold|italic|info|any)>/g)).toEqual(["<bold>", "<info>"]);
    });
  });

  describe.each(Object.entries(foreignParsers))("only %s", (_, createParser) => {
    const parser = createParser();

    test.each(quirks)("%j", (text) => void expectSameHtml(parser, text));

    test.each(Object.entries(syntaxes))("any text, in the %s syntax", (_, syntax) => {
      const parser = createParser(syntax);
      const marks = fc.constantFrom(
        "\n\n",
        "[",
        "](/u)",
        "`",
        "\n> ",
        "\n- ",
        "\n```\n",
        "\n---\n",
      );
      const text = fc.oneof(wellFormed(syntax), joined(fc.oneof(soup(syntax, 10), marks), ""));
      const property = fc.property(contained(text), (each) => void expectSameHtml(parser, each));
      fc.assert(property, runs(50));
    });

    test("shouldAttempt is asked at the same places", () => {
      const places = agreed((create) => {
        const asked = new Set();
        const shouldAttempt = (source, at) => Boolean(asked.add(`${at} ${source}`));
        create({ parser, shouldAttempt }).render("x\n\n>  a $$bold(x)$$ *c* 5% [d]\n\nq");
        return asked;
      });
      expect(places.size).toBeGreaterThan(3);
    });

    test.each(["parse", "structural"])("an exception in %s leaves the text", (method) => {
      const fail = () => {
        throw new Error("broken");
      };
      const html = expectSameHtml({ ...wrap(parser), [method]: fail }, "$$bold(<)$$");
      expect(html).toBe("<p>$$bold(&lt;)$$</p>\n");
    });
  });

  test("a wrapper's own behaviour is kept", () => {
    const inner = parserOf(richText);
    const rewrite = (text) => text.replaceAll("@@", () => "$$").replaceAll("old", "new");
    const parser = {
      ...inner,
      parse: (text, options) => inner.parse(rewrite(text), options),
      structural: (text, options) => inner.structural(rewrite(text), options),
    };
    expect(expectSameHtml(parser, "$$italic(old)$$ @@italic(b)@@")).toBe(
      "<p><italic>new</italic> <italic>b</italic></p>\n",
    );
  });

  test("a wrapper reads an ordinary document a few times, however long it is", () => {
    const inner = parserOf(richText);
    const text = "**Words** and $$bold(a)$$: 5%.\n\n$$info(t)*\nx\n*end$$\n\n- a\n- b\n\n".repeat(
      200,
    );
    let read = 0;
    const structural = (source, options) => {
      read += source.length;
      return inner.structural(source, options);
    };
    use(yumePlugin, { parser: { parse: inner.parse, structural } }).render(text);
    expect(read).toBeGreaterThan(0);
    expect(read).toBeLessThan(4 * text.length);
  });
});

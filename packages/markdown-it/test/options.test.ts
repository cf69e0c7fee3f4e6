import { createParser } from "@yume-dsl/rich-text";
import { describe, expect, test, vi } from "vitest";
import { handlers, ruleset, setUp, versions } from "./support/setup";

describe.each(versions)("markdown-it %i", (_version, MarkdownIt) => {
  describe.each([false, true])("markdown: %s", (markdown) => {
    const create = (options) => setUp(MarkdownIt, { markdown, ...options });

    test("each tag is interpreted once", () => {
      const interpret = vi.fn(ruleset.interpret);
      create({ ruleset: { ...ruleset, interpret } }).render(
        "[[$$bold([$$italic(a)$$])$$]](/u) ![$$bold(b)$$](/u)\n$$info(t)*\n$$bold(c)$$\n*end$$",
      );
      expect(interpret).toHaveBeenCalledTimes(5);
    });

    test("the three ways to fail", () => {
      const source = "$$bold(< $$bad(a)$$)$$";
      expect(create().renderInline(source)).toBe("$$bold(&lt; $$bad(a)$$)$$");
      expect(() => create({ onRenderFailure: "throw" }).render(source)).toThrow("bad tag");
      const onRenderFailure = vi.fn(() => "<hr>");
      expect(create({ onRenderFailure, env: 7 }).renderInline(source)).toBe("<hr>");
      expect(onRenderFailure.mock.calls).toEqual([
        [{ error: new Error("bad tag"), source, env: 7, form: "inline" }],
      ]);
    });

    test("a handler that throws is a failure too", () => {
      const block = () => {
        throw "no";
      };
      const md = create({
        parse: { handlers: { info: { block } } },
        onRenderFailure: ({ error, form }) => `${form} ${error.cause}`,
      });
      expect(md.render("$$info(t)*\na\n*end$$")).toBe("block no\n");
    });

    test("env is the option, or else that of the call", () => {
      const interpret = (_token, { env }) => ({ type: "text", text: `<${env?.user}` });
      const render = (options) =>
        create({ ruleset: { ...ruleset, interpret }, ...options }).render(
          "$$bold()$$\n$$info()*\n*end$$",
          { user: "call" },
        );
      expect(render({})).toBe("<p>&lt;call</p>\n&lt;call\n");
      expect(render({ env: { user: "fixed" } })).toBe("<p>&lt;fixed</p>\n&lt;fixed\n");
      expect(render({ env: undefined })).toBe("<p>&lt;undefined</p>\n&lt;undefined\n");
    });

    test("shouldAttempt refuses tags", () => {
      const md = create({ shouldAttempt: (src, pos) => src.startsWith("$$b", pos) });
      expect(md.render("$$bold(a)$$ $$italic(b)$$\n$$code()% c %end$$")).toBe(
        "<p><bold>a</bold> $$italic(b)$$\n$$code()% c %end$$</p>\n",
      );
    });
  });

  test("the result of createText is escaped", () => {
    const md = setUp(MarkdownIt, { ruleset: { ...ruleset, createText: (text) => `<${text}>` } });
    expect(md.renderInline("$$bold(a)$$")).toBe("<bold>&lt;a&gt;</bold>");
  });

  test("a parser without handlers has no tags", () => {
    expect(setUp(MarkdownIt, { parser: createParser() }).renderInline("$$f(x)$$")).toBe("$$f(x)$$");
  });

  test.each([
    [{ parser: {} }, "parser must"],
    [{ ruleset: undefined }, "ruleset must"],
    [{ shouldAttempt: true }, "shouldAttempt must"],
    [{ onRenderFailure: "ignore" }, "onRenderFailure must"],
    [{ parser: { ...createParser({ handlers }) }, markdown: true }, "needs a parser from"],
  ])("wrong options are named: %#", (options, message) => {
    expect(() => setUp(MarkdownIt, options)).toThrow(message);
  });
});

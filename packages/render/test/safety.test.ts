import { escapeText } from "@yume-dsl/rich-text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../rich-text/test/support/runs";
import { defineTag, element, isSafeUrl, renderHtml, standardTags } from "@yume-dsl/render";
import { readHtml } from "./support/dom";

const withTag = (render, source = "$$x(a)$$", options = {}) =>
  renderHtml(source, { tags: { x: defineTag({ forms: ["inline"], render }) }, ...options });

const REFUSED = [
  "javascript:x",
  "JaVaScRiPt:x",
  " \u0001javascript:x",
  "java\tscr\r\nipt:x",
  "java\0script:x",
  "\u00a0javascript:x",
  "vbscript:x",
  "data:text/html,x",
  "file:x",
  "httpx:x",
];
const ALLOWED = ["HTTP://a.example", "https://a.example", "mailto:a@a.example", "//a.example"];
const RELATIVE = ["", "a", "../a:b", "?a:b", "#a:b"];

describe("URLs", () => {
  test.each(REFUSED)("%j is refused, and the words stay", (url) => {
    expect(isSafeUrl(url)).toBe(false);
    expect(renderHtml(`$$link(${url} | $$bold(a)$$)$$`)).toBe("<strong>a</strong>");
    expect(renderHtml(`$$image(${url} | <a>)$$`)).toBe("&lt;a&gt;");
  });

  test.each([...ALLOWED, ...RELATIVE])("%j is allowed", (url) => {
    expect(isSafeUrl(url)).toBe(true);
  });

  test("a refused URL with no text is shown as text", () => {
    expect(renderHtml("$$link(tel:1)$$ $$image(data:2)$$")).toBe("tel:1 data:2");
  });

  test.each("href HREF src srcset action formAction poster xlink:href data ping".split(" "))(
    "the policy covers %s on any element",
    (name) => {
      const render = (url) => withTag(() => element("my-box", { [name]: url }, "a"));
      expect(render("/b")).toBe(`<my-box ${name}="/b">a</my-box>`);
      expect(render("javascript:b")).toBe("<my-box>a</my-box>");
    },
  );

  test.each([
    ["/a 1x, /b,c 2x", true],
    ["/a 1x,data:b 2x", false],
    ["/a, data:b", false],
    ["/a (,b),data:c", false],
  ])("srcset %j is kept: %j", (srcset, kept) => {
    expect(withTag(() => element("img", { srcset })).includes("srcset")).toBe(kept);
  });

  test("the policy is an option, and is told the place", () => {
    const allowUrl = (url, { element, attribute }) => `${element} ${attribute}` === "a href";
    expect(renderHtml("$$link(tel:1)$$$$image(/a | b)$$", { allowUrl })).toBe(
      '<a href="tel:1">tel:1</a>b',
    );
  });
});

describe("a user's elements", () => {
  test.each([
    [() => element("a b"), '"a b" is not a valid element name'],
    [() => element(""), "not a valid element name"],
    [() => element("p", { 'a="b': "" }), "not a valid attribute name"],
    [() => element("SCRIPT"), "cannot be escaped safely in <SCRIPT>"],
    [() => element("p", { onClick: "a" }), 'cannot be escaped safely in "onClick"'],
    [() => element("iframe", { srcdoc: "a" }), 'cannot be escaped safely in "srcdoc"'],
    [({ children }) => element("hr", null, children), "<hr> cannot have children"],
    [
      ({ children }) => [children, element("p", null, children)],
      "children may be placed only once",
    ],
    [() => Promise.resolve("a"), "render returned a promise; do async work in load"],
    [() => ({ a: 1 }), "render must return"],
  ])("are refused: %s", (render, reason) => {
    expect(() => withTag(render)).toThrow(reason);
    expect(() => withTag(render)).toThrow('Cannot render the tag "x"');
  });

  test("may be void, and have attributes with no value", () => {
    expect(withTag(() => [element("input", { checked: true }), "<"])).toBe("<input checked>&lt;");
  });

  test.each(["pre", "textarea"])("%s keeps line breaks, the first included", (name) => {
    const render = ({ children }) => element(name, null, children);
    const html = withTag(render, "$$x(\na\r\n$$bold(b\rc)$$)$$");
    expect(html).not.toContain("<br>");
    expect(readHtml(html).text).toBe("\na\nb\nc");
  });
});

describe("any document", () => {
  const ATTRIBUTES = {
    ...Object.fromEntries("strong em u s br ruby rt summary".split(" ").map((name) => [name, []])),
    a: ["href"],
    img: ["class", "src", "alt"],
    span: ["class"],
    div: ["class", "role"],
    details: ["class"],
    pre: ["class", "data-title"],
    code: ["class"],
  };
  const MARKUP = ["<script>", "</code>", "<!--", '"', "'", ">", " onload=", "&lt;", "&colon;"];
  const SYNTAX = ["|", "\\", "(", ")", ")$$", "\n", "\t", " ", ":", "/", "a"];
  const words = fc
    .array(fc.constantFrom(...MARKUP, ...SYNTAX, ...REFUSED, ...ALLOWED), {
      minLength: 1,
      maxLength: 3,
    })
    .map((pieces) => pieces.join(""));
  const { document } = fc.letrec((tie) => ({
    document: fc
      .array(fc.oneof({ maxDepth: 4 }, words, tie("tag")), { minLength: 1, maxLength: 3 })
      .map((pieces) => pieces.join("")),
    tag: fc
      .tuple(fc.constantFrom(...Object.keys(standardTags)), fc.nat(3), words, tie("document"))
      .map(([name, shape, args, body]) => {
        const forms = [`|${body})$$`, ")$$", `)%\n${body}\n%end$$\n`, `)*\n${body}\n*end$$\n`];
        return `$$${name}(${args}${forms[shape]}`;
      }),
  }));

  test("makes only the allowed elements, attributes, classes and URLs", () => {
    const seen = new Set();
    const property = fc.property(document, (source) => {
      const html = renderHtml(source);
      expect(html).not.toMatch(/<a (?:(?!<\/a>)[^])*<a /);
      for (const { name, attributes } of readHtml(html).elements) {
        seen.add(name);
        expect(Object.keys(ATTRIBUTES)).toContain(name);
        for (const key of Object.keys(attributes)) expect(ATTRIBUTES[name]).toContain(key);
        for (const each of attributes.class?.split(/\s/) ?? []) {
          expect(each).toMatch(/^(?:yume|language)-/);
        }
        const url = attributes.href ?? attributes.src;
        const base = "https://base.example/";
        if (url !== undefined && URL.canParse(url, base)) {
          expect(["http:", "https:", "mailto:"]).toContain(new URL(url, base).protocol);
        }
      }
    });
    fc.assert(property, runs(1000));
    expect(seen).toEqual(new Set(Object.keys(ATTRIBUTES)));
  });

  test("shows escaped words as they were, however deep they are", () => {
    const property = fc.property(words, (piece) => {
      const text = `[${piece.replace(/[\0\r]/g, "")}]`;
      const escaped = escapeText(text, "args");
      const source = `$$bold($$info(${escaped} | $$link(/a | ${escaped})$$)$$)$$`;
      expect(readHtml(renderHtml(source)).text).toBe(text + text);
    });
    fc.assert(property, runs(300));
  });
});

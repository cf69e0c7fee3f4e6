import { asAST, Parser } from "@yume-dsl/markdown-next";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../rich-text/test/support/runs";
import { createMarkdownNextPlugins } from "@yume-dsl/render";
import { richTexts, tagSoups, TRUSTED_HTML } from "./support/frameworks";
import { describeInEachFramework } from "./support/in-browser";

const parser = new Parser({ syntax: {}, plugins: createMarkdownNextPlugins(), export: asAST });
const treeOf = (source) => parser.parse(source);
const samples = (arbitrary, count) => fc.sample(arbitrary, runs(count));
const collapse = (title, body) => `$$collapse(${title})*\n${body}\n*end$$\n\n`;

describeInEachFramework(
  "the components in a browser",
  (framework, { evaluate, hydrate, warnings }) => {
    test("RichText hydrates with no warning", () =>
      hydrate(
        "RichText",
        [...samples(richTexts, 200), "\0$$bold(\0)$$"].map((source) => ({ source })),
      ));

    test("Markdown hydrates with no warning", () => {
      const sources = [
        "<pre>\n\na</pre>",
        "<pre>\n\na<b>c</b></pre>",
        '<img src="/a" width="50%"> <param name="a">b <keygen>c <menuitem>d</menuitem>',
        "<p><b><tr>a",
        "<dl><div><dt>a</dt><dd>b</dd></div></dl>",
        TRUSTED_HTML,
        ...samples(tagSoups, 300),
      ];
      return hydrate(
        "Markdown",
        sources.flatMap((source) => [
          ...[false, true].map((trusted) => ({ tree: treeOf(source), trusted })),
          ...["safe", true].map((html) => ({ source, html })),
        ]),
      );
    });

    test("a wrong page is noticed, so the tests above can fail", async () => {
      await evaluate(async (framework) => {
        const box = window.newBox();
        box.innerHTML = "<div><i>b</i></div>";
        await window.frameworks[framework].hydrate(box, "RichText", { source: "a" });
        await new Promise((done) => setTimeout(done));
      }, framework);
      expect(warnings.splice(0).join()).toMatch(/hydrat/i);
    });

    const mine = collapse("Mine", "body");
    const EDITS = [
      `one\n\n${mine}two`,
      `one more\n\n${mine}two`,
      `$$bold(one)$$ more\nline\n\nnew\n\n${mine}two`,
      `$$bold(one)$$ more\nline\n\nnew\n\n${mine}two $$italic(a)$$\n\nb`,
      `one\n\n${collapse("Mine", "body $$bold(typed)$$")}two`,
      `one\n\n${collapse("Mine too", "body $$bold(typed)$$")}two`,
      `one\n\n${mine}two`,
      `${collapse("Above", "a")}one\n\n${mine}two`,
      `${collapse("Above", "a")}one\n\n${collapse("Mine", "body!")}two`,
      `${collapse("New", "a")}${collapse("Above", "b")}${collapse("Mine", "body!")}${collapse("Below", "c")}`,
      collapse("Mine", "body!"),
    ];

    test.each([
      ["RichText", "alone", (source) => ({ source })],
      ["RichText", "in a callout", (source) => ({ source: `$$info(a)*\n${source}\n*end$$` })],
      ["Markdown", "in a tree", (source) => ({ tree: treeOf(source) })],
      ["Markdown", "in a source", (source) => ({ source })],
      ["Markdown", "far down", (source) => ({ source: "a\n\n".repeat(62) + source })],
    ])("in %s an open collapse %s outlives every edit", async (name, _, propsOf) => {
      const states = await evaluate(
        ([framework, name, edits]) => {
          const { box, show } = window.frameworks[framework].mount(name);
          show(edits[0]);
          const opened = box.querySelector("details");
          opened.open = true;
          return edits.map((props) => {
            show(props);
            const open = [...box.querySelectorAll("details[open]")];
            return open.map((node) => node === opened && node.textContent.slice(0, 4));
          });
        },
        [framework, name, EDITS.map(propsOf)],
      );
      expect(states).toEqual(EDITS.map(() => ["Mine"]));
    });

    test("an update gives the document that a first render does", async () => {
      const sources = samples(fc.array(richTexts, { minLength: 3, maxLength: 3 }), 60).flatMap(
        ([a, b, c]) => [a + b, a + c + b, b + a + c, c],
      );
      const wrong = await evaluate(
        ([framework, sources]) => {
          const { box, show } = window.frameworks[framework].mount("RichText");
          return sources.filter((source) => {
            show({ source });
            const [actual, expected] = [box.innerHTML, window.library.renderHtml(source)].map(
              (innerHTML) => Object.assign(document.createElement("template"), { innerHTML }),
            );
            return !actual.content.isEqualNode(expected.content);
          });
        },
        [framework, sources],
      );
      expect(wrong).toEqual([]);
    });

    test("finished tokens of a stream are not rendered again, until an option changes", async () => {
      const result = await evaluate((framework) => {
        const { createParseOptions, element, resolveTags } = window.library;
        const calls = [];
        const render = ({ children, text }) => (
          calls.push(`tag ${text()}`),
          element("kbd", null, children)
        );
        const tags = () => ({ key: { forms: ["inline"], render } });
        const { mount, component } = window.frameworks[framework];
        const bold = component((token) => calls.push(`component ${token.value[0]?.value}`));
        const { box, show } = mount("RichText", { strict: false });
        const stream = window.createStream(createParseOptions(resolveTags(tags())));
        const push = (chunk, components = { bold }) => {
          show({ tokens: stream.push(chunk), tags: tags(), components, onError() {} });
          return calls.splice(0).sort();
        };
        const first = push("$$key(a)$$ $$bold(b)$$ $$italic($$bold(c)$$)$$ and");
        const later = [" more\n", "$$italic(d", "e)$$", " end"].flatMap((chunk) => push(chunk));
        const marks = () => box.querySelectorAll("mark").length;
        return { first, later, text: box.textContent, marks: [marks(), (push("", {}), marks())] };
      }, framework);
      expect(result).toEqual({
        first: ["component b", "component c", "tag a"],
        later: [],
        text: "a b c and morede end",
        marks: [2, 0],
      });
    });

    test("the deepest document mounts and updates", async () => {
      const lengths = await evaluate((framework) => {
        const { mount, component } = window.frameworks[framework];
        const { box, show } = mount("RichText");
        const components = { bold: component(() => {}) };
        return ["a", "ab"].map((text) => {
          show({
            source: `$$bold(${text}`.repeat(5000) + ")$$".repeat(5000),
            depthLimit: 9999,
            components,
          });
          return [box.querySelectorAll("mark").length, box.textContent.length];
        });
      }, framework);
      expect(lengths).toEqual([
        [50, 5000],
        [50, 10_000],
      ]);
    });

    test("an image keeps a width that is no whole number", async () => {
      const html = await evaluate((framework) => {
        const { box, show } = window.frameworks[framework].mount("Markdown");
        show({ tree: [["img", { src: "/a", width: "50%", height: "1em" }, null]] });
        return ["width", "height"].map((name) => box.querySelector("img").getAttribute(name));
      }, framework);
      expect(html).toEqual(["50%", "1em"]);
    });
  },
);

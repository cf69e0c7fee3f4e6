import fc from "fast-check";
import { expect, test } from "vitest";
import { anyDocument, joined, oneOf } from "../../markdown-next/test/support/documents";
import { runs } from "../../rich-text/test/support/runs";
import { describeInEachFramework } from "./support/in-browser";

const samples = (arbitrary, count) => fc.sample(arbitrary, runs(count));

/** Blocks whose output depends on others, and enough of them for groups. */
const longDocuments = joined(
  oneOf(
    "a¦b[^n] [r]¦c[^m]¦# h¦# h[^n]¦- i\n- [x] j[^m]¦k\n\nl\n\nm\n\nn¦[^n]: o[^m]¦[^m]: p¦[r]: /r¦<details>¦</details>¦" +
      "<a href=/q>¦</a>¦s <b>t</b> [u](/v)¦$$info(w)*¦*end$$¦|x|\n|-|\n|y|",
  ),
  70,
  "\n\n",
  40,
);

const ANSWER = `# Tides

First $$bold(words)$$, and $x$.

$$collapse(More)*
Hidden $$bold(words)$$.

${"- An item, $$bold(here)$$\n".repeat(70)}
\`\`\`js
tide();
\`\`\`

Last in the body.
*end$$

${"A [link](/a) and a note[^1].\n\n".repeat(70)}[^1]: The **note**.

The end.`;

describeInEachFramework("streaming Markdown in a browser", (framework, { evaluate, hydrate }) => {
  test("a frame hydrates with no warning", () => {
    const sources = [...samples(anyDocument, 150), ...samples(longDocuments, 5), ANSWER];
    return hydrate(
      "Markdown",
      sources.map((source) => ({ source, streaming: true })),
    );
  });

  test.each([
    ["$$tabs()*\n", "$$tab(N)*\nText\n*end$$\n", "*end$$"],
    [":::tabs\n", "::: tab N\nText\n:::\n", ":::"],
    ["<tabs>", '<tab label="N">Text</tab>', "</tabs>"],
  ])(
    "the tab bar of %j grows, and its finished tabs keep their nodes",
    async (opener, tab, closer) => {
      const labels = Array.from({ length: 40 }, (_, index) => String(index));
      const text = opener + labels.map((label) => tab.replace("N", label)).join("") + closer;
      const results = await evaluate(
        ([framework, text]) => {
          const { element } = window.library;
          const { mount, component } = window.frameworks[framework];
          const bar = (items) =>
            element(
              "nav",
              null,
              items.map(({ params }) => element("button", null, params.label)),
            );
          const tags = {
            tabs: {
              forms: ["block"],
              childTags: ["tab"],
              render: ({ items, children }) => element("div", null, bar(items), children),
            },
            tab: {
              forms: ["block"],
              params: ["label"],
              render: ({ uid, index, children }) =>
                element("section", { id: uid, title: index }, children),
            },
          };
          const extensions = [
            window.extensions.directives(),
            window.extensions.xmlTags(["tabs", "tab"]),
          ];
          return [{}, { tabs: component(() => {}) }].map((components) => {
            const { box, show, unmount } = mount("Markdown");
            const [sizes, nodes, texts] = [new Set(), new Set(), new Set()];
            for (let end = 1; end <= text.length + 1; end++) {
              show({
                source: text.slice(0, end),
                streaming: end <= text.length,
                tags,
                extensions,
                components,
              });
              sizes.add(box.querySelectorAll("button").length);
              for (const node of box.querySelectorAll("section, section p, button"))
                nodes.add(node);
              texts.add(box.textContent.replace(/Text|Tex|Te|T|\d/g, ""));
            }
            const kept = [...nodes].every((node) => node.isConnected);
            const indexes = [...box.querySelectorAll("section")].map(({ title }) => title);
            unmount();
            return { sizes: sizes.size, kept, indexes, markup: [...texts].join("") };
          });
        },
        [framework, text],
      );
      const alike = { kept: true, indexes: labels, markup: "" };
      expect(results).toEqual([
        { sizes: 41, ...alike },
        { sizes: 1, ...alike },
      ]);
    },
  );

  test("each update gives the document that a first render does", async () => {
    const wrong = await evaluate(
      async ([framework, cases]) => {
        const { mount } = window.frameworks[framework];
        const { box, show } = mount("Markdown");
        const textOf = (box) => {
          const copy = box.cloneNode(true);
          copy.normalize();
          return copy;
        };
        const wrong = [];
        for (const [text, step] of cases) {
          for (let end = step; end < text.length + 2 * step; end += step) {
            const streaming = end < text.length + step;
            const props = { source: text.slice(0, end), streaming, html: "safe", headingIds: true };
            const fresh = mount("Markdown", { strict: false });
            show(props);
            fresh.show(props);
            if (!textOf(box).isEqualNode(textOf(fresh.box))) wrong.push(props);
            fresh.unmount();
          }
          // A pause lets the page run the tasks that each root has queued, which else pile up.
          await new Promise((done) => setTimeout(done));
        }
        return wrong.slice(0, 1);
      },
      [
        framework,
        [
          ...samples(anyDocument, 30).map((text) => [text, 5]),
          ...samples(longDocuments, 5).map((text) => [text, 17]),
        ],
      ],
    );
    expect(wrong).toEqual([]);
  });

  test("finished blocks keep their nodes, selection and open details, from the server to the end", async () => {
    const result = await evaluate(
      async ([framework, text]) => {
        const { toPage, hydrate } = window.frameworks[framework];
        const box = window.newBox();
        const start = text.indexOf("- An item");
        const first = { source: text.slice(0, start), streaming: true };
        box.innerHTML = await toPage("Markdown", first);
        const show = await hydrate(box, "Markdown", first);
        await new Promise((done) => setTimeout(done));
        const details = box.querySelector("details");
        details.open = true;
        getSelection().selectAllChildren(box.querySelector("p"));
        const seen = new Set();
        for (let end = start; end < text.length + 7; end += 7) {
          await show({ source: text.slice(0, end), streaming: true });
          for (const node of box.querySelectorAll("h1, p, li, pre, details")) seen.add(node);
        }
        await show({ source: text });
        const expected = document.createElement("div");
        expected.innerHTML = window.renderMarkdown(text);
        const words = (node) => node.textContent.replace(/\s/g, "");
        return {
          lost: [...seen].filter((node) => !node.isConnected).map((node) => node.outerHTML),
          isOpen: details.open,
          selected: getSelection().toString().trim(),
          pending: box.querySelectorAll("[data-pending]").length,
          hasAll: words(box) === words(expected),
        };
      },
      [framework, ANSWER],
    );
    const selected = "First words, and x.";
    expect(result).toEqual({ lost: [], isOpen: true, selected, pending: 0, hasAll: true });
  });

  test("finished blocks are not rendered again, at any depth, nor when the stream ends", async () => {
    const calls = await evaluate((framework) => {
      const { mount, component, element } = window.frameworks[framework];
      const { show } = mount("Markdown", { strict: false });
      const calls = [];
      const bold = component((token) => calls.push(`bold ${token.value[0].value}`));
      const [h1, a, td] = ["h1", "a", "td"].map((name) => element(name, () => calls.push(name)));
      const highlight = (code) => void calls.push(`highlight ${code}`);
      const typeset = (tex) => void calls.push(`typeset ${tex}`);
      let source = "";
      const push = (chunk, streaming = true) => {
        source += chunk;
        const replacements = { components: { bold }, elements: { h1, a, td }, tags: {} };
        show({ source, streaming, highlight, typeset, headingIds: true, ...replacements });
        return calls.splice(0).sort();
      };
      push("# a[^n]\n\n[^n]: $$bold(b)$$\n\n[r]: /r\n\n[r] $c$\n\n$$info(t)*\n```\nd\n```\n");
      push("- [x] $$bold(e)$$\n  - $$bold(f)$$\n\n    |g|\n    |-|\n    |h|\n\n    more");
      return [
        push(" words"),
        push("\n- next $i$"),
        push(" item\n\nlast $$bold(j)$$\n\n"),
        push("[s]: /s\n\n*end$$\n"),
        push("", false),
      ];
    }, framework);
    expect(calls).toEqual([[], ["typeset i"], ["bold j"], [], []]);
  });

  test.each([
    [
      "a saved answer that goes on",
      `${"a\n\n".repeat(40)}$$collapse(b)*\nc\n*end$$\n\n`,
      false,
      "details",
    ],
    ["the footnotes, as blocks come before them", "a[^1]\n\n[^1]: b\n\n", true, "section"],
    ["raw HTML around blocks", `${"a\n\n".repeat(40)}<details>\n\n`, true, "details"],
  ])("the DOM nodes stay of %s", async (_, start, streaming, selector) => {
    const isKept = await evaluate(
      ([framework, start, streaming, selector]) => {
        const { box, show } = window.frameworks[framework].mount("Markdown");
        show({ source: start, streaming, html: "safe" });
        const node = box.querySelector(selector);
        let source = start;
        for (let count = 0; count < 80; count++) {
          source += count === 40 ? "</details>\n\n" : "more\n\n";
          show({ source, streaming: true, html: "safe" });
        }
        show({ source, html: "safe" });
        return node.isConnected;
      },
      [framework, start, streaming, selector],
    );
    expect(isKept).toBe(true);
  });

  test("a source that changes otherwise starts a new stream, and ending one shows what was held", async () => {
    const texts = await evaluate((framework) => {
      const { box, show } = window.frameworks[framework].mount("Markdown");
      return [
        { source: "a **b", streaming: true },
        { source: "x y **z", streaming: true },
        { source: "a `c", streaming: true },
        { source: "a", streaming: true },
        { source: "a ![d](/e", streaming: true },
        { source: "a ![d](/e f", streaming: false },
        { source: "a ![d](/e f *g", streaming: true },
        { source: "a ![d](/e f *g $h", streaming: true, math: false },
      ].map((props) => (show(props), box.textContent));
    }, framework);
    expect(texts).toEqual([
      "a b",
      "x y z",
      "a c",
      "a",
      "a ",
      "a ![d](/e f",
      "a ![d](/e f g",
      "a ![d](/e f g $h",
    ]);
  });
});

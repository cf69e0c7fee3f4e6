import { asAST, parse, Parser } from "@yume-dsl/markdown-next";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runs } from "../../rich-text/test/support/runs";
import { createMarkdownNextPlugins } from "@yume-dsl/render";
import { documentOf, frameworks, tagSoups, TRUSTED_HTML } from "./support/frameworks";

const options = { syntax: {}, plugins: createMarkdownNextPlugins() };
const parser = new Parser({ ...options, export: asAST });
const treeOf = (source) => parser.parse(source);

const ORDINARY = `# A *b* ~~c~~ \`d\` [e](/f "g") ![h](/i) ｜海《うみ》

- [x] j
- [ ] k

3. l

| m | n |
|:--|--:|
| o | p |

> $$thin(q)$$ $$underline(r)$$ $$strike(s)$$ $$image(/t | u)$$ $$ruby(v | w)$$

$$warning(x)*
y
*end$$

$$collapse(z)*
a
*end$$

$$code(ts | b)%
c
%end$$`;

describe.each(Object.entries(frameworks))("Markdown in %s", (_, { toHtml, element }) => {
  const showTree = async (tree, props = {}) =>
    documentOf(await toHtml("Markdown", { tree, ...props }));
  const show = (source, props) => showTree(treeOf(source), props);

  test("shows all that GFM and the standard tags make", async () => {
    const tight = (html) => html.replaceAll("\n", "");
    expect(tight(await show(ORDINARY))).toBe(tight(documentOf(parse(ORDINARY, options))));
  });

  test.each([
    [["script", null, "a"], "&lt;script>a&lt;/script>"],
    [["STYLE", null, "a"], "&lt;STYLE>a&lt;/STYLE>"],
    [["iframe", { src: "/a" }, "<b>"], '&lt;iframe src="/a">&lt;b>&lt;/iframe>'],
    [["object", { data: "/a" }, "a"], '&lt;object data="/a">a&lt;/object>'],
    [
      [
        "form",
        null,
        [
          ["button", null, "a"],
          ["input", { type: "password" }, null],
        ],
      ],
      '&lt;form>&lt;button>a&lt;/button>&lt;input type="password">&lt;/form>',
    ],
    [["svg", null, [["g", null, "a"], "b"]], "&lt;svg>&lt;g>a&lt;/g>b&lt;/svg>"],
    [["my-box", null, "a"], "&lt;my-box>a&lt;/my-box>"],
    [["meta", { "http-equiv": "refresh" }, null], '&lt;meta http-equiv="refresh">'],
    [["a", { href: " java\tscript:a" }, [["b", null, "a"]]], "<b>a</b>"],
    [["img", { SRC: "data:a", alt: "a" }, null], "a"],
    [["input", { type: "checkbox", name: "a" }, null], '<input disabled="" type="checkbox">'],
    [["br", null, "a"], "<br>a"],
  ])("%j becomes %j", async (node, expected) => {
    expect(await showTree([node])).toBe(expected);
  });

  const NEVER =
    "onclick onClick srcdoc dangerouslySetInnerHTML innerHTML .innerHTML ^onclick is key ref children constructor __proto__";
  test.each(NEVER.split(" "))("drops %s, in trusted text too", async (name) => {
    const tree = [["b", { [name]: "<i>" }, "a"]];
    expect(await showTree(tree)).toBe("<b>a</b>");
    expect(await showTree(tree, { trusted: true })).toBe("<b>a</b>");
  });

  test.each("id name target popover contenteditable data-action".split(" "))(
    "drops %s",
    async (name) => {
      expect(await showTree([["a", { [name]: "b" }, "a"]])).toBe("<a>a</a>");
    },
  );

  test.each([
    "position: fixed; inset: 0",
    "margin: -99px; transform: scale(99); box-shadow: 0 0 0 99in",
    "font-size: 999px; font-size: 2em",
    "background: url(/a)",
    "background: u\\72l(/a)",
    "background: u/**/rl(/a)",
    'background: image-set("/a" 1x)',
    "background: var(--a)",
    "not a style",
    "font-family: 'a",
  ])("drops the style %j and keeps a colour", async (style) => {
    expect(
      await showTree([["b", { style: `COLOR: rgb(1, 2, 3) !important; ${style}` }, "a"]]),
    ).toBe('<b style="color:rgb(1, 2, 3)">a</b>');
  });

  test.each([
    ["a <div>b</div>", "<div>a <div>b</div></div>"],
    ["<ul><li>a<li>b</ul>", "<div><ul><li>a</li><li>b</li></ul></div>"],
    [
      "<table> <tr> <td>a<td>b<tr>c</table>",
      "<div><table><tbody><tr><td>a</td><td>b</td></tr><tr><td>c</td></tr></tbody></table></div>",
    ],
    ["<pre>\n\na</pre>", "<pre>\na</pre>"],
    ["<dl><div><dt>a<dd>b</div>\n</dl>", "<dl><div><dt>a</dt><dd>b</dd></div>\n</dl>"],
  ])("gives %j a shape that a browser keeps", async (source, expected) => {
    expect(await show(source)).toBe(expected);
  });

  test.each([
    ["It gives Promise<void> then.", false, "<p>It gives Promise&lt;void> then.</p>"],
    ["Add a <script> to the *page*.", false, "<p>Add a &lt;script> to the <em>page</em>.</p>"],
    ["Add a <script> to the *page*.", true, "<p>Add a &lt;script> to the <em>page</em>.</p>"],
    ["<style>\nb { top: 0 }\n</style>\n\na", true, "<p>a</p>"],
    ["```js\na\n```", false, '<pre data-language="js"><code>a</code></pre>'],
    ['a <object><param name="b">c</object>', true, '<p>a <object><param name="b">c</object></p>'],
  ])("shows %j, with trusted: %s, as %j", async (source, trusted, expected) => {
    expect(await show(source, { trusted })).toBe(expected);
  });

  test("takes elements, which get no node", async () => {
    const b = element((h, node, props, children) =>
      h("i", { ...props, lang: `${node}` }, children),
    );
    expect(await show('<b title="a">c</b>', { elements: { b } })).toBe(
      '<p><i lang="undefined" title="a">c</i></p>',
    );
  });

  test("trusted text keeps its elements and attributes, and still has a URL policy", async () => {
    const html = await show(TRUSTED_HTML, { trusted: true });
    expect(html).toContain('<label for="n">');
    expect(html).toContain('<input id="n" maxlength="3" readonly="" value="v"><input checked=""');
    expect(html).toContain('<svg viewBox="0 0 1 1"><linearGradient id="g">');
    expect(html).toContain('stroke-width="2"');
    expect(html).toContain('<option selected="">b');
    expect(html).toMatch(/--My: ?2; ?background: ?url\('data:a;b'\)/);
    const tree = [["a", { href: "tel:1" }, "a"]];
    expect(await showTree(tree, { trusted: true })).toBe("a");
    expect(await showTree(tree, { allowUrl: () => true })).toBe('<a href="tel:1">a</a>');
  });

  test.each(["div", "table"])("keeps the text of %s elements nested without end", async (name) => {
    let node = "a";
    for (let depth = 0; depth < 20_000; depth++) node = [name, null, [node]];
    const html = await showTree([node]);
    expect(html.match(/<\//g)).toHaveLength(100);
    expect(html.replace(/<.*?>/g, "")).toBe("a");
  });
});

test("says what is wrong with a tree", async () => {
  const show = (tree) => frameworks.react.toHtml("Markdown", { tree });
  await expect(show("<p>a</p>")).rejects.toThrow("export: asAST");
  await expect(show([{ type: "p" }])).rejects.toThrow("[tag, attributes, children]");
});

test("both frameworks give one document, with every letter of the tree", () => {
  const lettersOf = (node) =>
    typeof node === "string" ? node : [node[2] ?? []].flat().map(lettersOf).join("");
  const letters = (text) => text.replace(/[^ab]/g, "");
  return fc.assert(
    fc.asyncProperty(tagSoups, async (source) => {
      const tree = treeOf(source.replaceAll("<pre>", ""));
      const html = documentOf(await frameworks.react.toHtml("Markdown", { tree }));
      const fromVue = documentOf(await frameworks.vue.toHtml("Markdown", { tree }));
      expect(fromVue).toBe(html.replaceAll('" a  b"', '"a  b"'));
      expect(letters(html.replace(/(?:<|&lt;).*?>/g, ""))).toBe(
        letters(tree.map(lettersOf).join("")),
      );
    }),
    runs(400),
  );
});

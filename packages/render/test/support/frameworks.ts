import fc from "fast-check";
import { parseFragment } from "parse5";
import { createElement } from "react";
import { renderToString as renderReact } from "react-dom/server";
import { createSSRApp, h } from "vue";
import { renderToString as renderVue } from "vue/server-renderer";
import * as react from "@yume-dsl/render/react";
import * as vue from "@yume-dsl/render/vue";

/**
 * Each framework behind one interface. `component` takes `(h, token, children) => element`, and
 * `element` takes `(h, node, props, children) => element`.
 */
export const frameworks = {
  react: {
    toHtml: async (name, props) => renderReact(createElement(react[name], props)),
    component: (render) => (props) => render(createElement, props.token, props.children),
    element:
      (render) =>
      ({ node, children, ...props }) =>
        render(createElement, node, props, children),
  },
  vue: {
    toHtml: (name, props) => renderVue(createSSRApp(() => h(vue[name], props))),
    component: (render) => ({
      props: ["token"],
      setup:
        (props, { slots }) =>
        () =>
          render(h, props.token, slots.default()),
    }),
    element: (render) => ({
      props: ["node"],
      inheritAttrs: false,
      setup:
        (props, { slots, attrs }) =>
        () =>
          render(h, props.node, { ...attrs }, slots.default()),
    }),
  },
};

function print(parent) {
  const printed = parent.childNodes.map((node) => {
    if (node.nodeName === "#text") return node.value.replaceAll("<", "&lt;");
    // Comments are the frameworks' own marks, and React adds a preload link for each image.
    if (node.nodeName === "#comment" || node.attrs.some(({ value }) => value === "preload"))
      return "";
    const attributes = node.attrs
      .map(({ name, value }) => ` ${name}="${name === "style" ? value.replace(/;$/, "") : value}"`)
      .sort();
    return `<${node.nodeName}${attributes.join("")}>${print(node)}</${node.nodeName}>`;
  });
  return printed.join("").replace(/<\/(?:br|hr|img|input|col|param)>/g, "");
}

/** The document that a browser reads from some HTML, in one spelling. */
export const documentOf = (html) => print(parseFragment(html));

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((all) => all.join(""));

const INLINE_TAGS = "bold italic thin center code link image ruby info collapse nobody".split(" ");
const TEXTS = [
  "a",
  " ",
  "\n",
  "\r\n",
  "<b>&amp;\"'",
  "|",
  " | ",
  "/a",
  "javascript:a",
  "海",
  "$$",
  "\\|",
];

/** Standard tags, nested, with awkward text. */
export const richTexts = fc.letrec((tie) => ({
  text: fc.array(tie("part"), { minLength: 1, maxLength: 3 }).map((parts) => parts.join("")),
  part: fc.oneof(
    { maxDepth: 4 },
    joined(TEXTS, 3),
    fc
      .tuple(fc.constantFrom(...INLINE_TAGS), tie("text"))
      .map(([tag, text]) => `$$${tag}(${text})$$`),
    tie("text").map((text) => `$$link(/a | ${text})$$`),
    tie("text").map((text) => `\n$$collapse(t)*\n${text}\n*end$$\n`),
    joined(TEXTS, 3).map((text) => `\n$$code(ts | t)%\n${text}\n%end$$\n`),
  ),
})).text;

const ELEMENTS =
  "p div b a h1 h2 ul li dl dt dd table caption colgroup tbody thead tr td th ruby rb rt pre details summary form body";

/** Markdown with raw HTML in any order. */
export const tagSoups = joined(
  [
    ...ELEMENTS.split(" ").flatMap((name) => [`<${name}>`, `<${name}>`, `</${name}>`]),
    ...[
      "a",
      "b",
      " ",
      "\n",
      "\n\n",
      "*",
      "# ",
      "- [x] ",
      "[a](/b)",
      "<br>",
      "<hr>",
      "<col>",
      "&#13;",
    ],
    ...['<span style="color: red; top: 0" class=" a  b">', "<img src=''>", "<!-- -->"],
  ],
  14,
);

/** Raw HTML whose attributes each framework wants in its own way. */
export const TRUSTED_HTML = `<div class="a" style="margin-top: 1px; --My: 2; background: url('data:a;b')" tabindex="0" hidden>
<label for="n">n</label><input id="n" value="v" maxlength="3" readonly><input type="checkbox" checked>
<textarea>a
b</textarea><select><option>a</option><option selected>b</option></select>
<svg viewBox="0 0 1 1"><linearGradient id="g"></linearGradient><path stroke-width="2" d="M0 0"/></svg>
</div>`;

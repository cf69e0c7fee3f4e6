import { createElement, Fragment } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { asAST, parse, Parser } from "@yume-dsl/markdown-next";
import { outlineOfHtml } from "./support/outline";

const source =
  "# A *b* < c\n\n｜海《うみ》 [d](/e)\n<cite>f</cite>\n\n---\n\n- g\n-\n\n```ts\nh & i\n```";
const expected = () => outlineOfHtml(parse(source));
const shown = (element) => outlineOfHtml(renderToStaticMarkup(element));

test("React renders the tree", () => {
  const render = (node, key) => {
    if (!Array.isArray(node)) return node;
    const [tag, attributes, children] = node;
    const inner = Array.isArray(children) ? children.map(render) : render(children);
    return createElement(tag, { ...attributes, key }, inner);
  };
  expect(shown(new Parser({ export: asAST }).parse(source).map(render))).toEqual(expected());
});

test("an export type can make React elements itself", () => {
  const asReact = {
    mapper: (tag, attributes) => (children) => createElement(tag, attributes, children),
    join: (parts) => createElement(Fragment, null, ...parts),
    postprocess: (joined) => joined,
  };
  expect(shown(new Parser({ export: asReact }).parse(source))).toEqual(expected());
});

import assert from "node:assert/strict";
import { RichText } from "@yume-dsl/render/react";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";

const html = renderToStaticMarkup(createElement(RichText, { source: "$$link(/a | b)$$" }));
assert.match(html, /^<a href="\/a".*>b<\/a>$/);

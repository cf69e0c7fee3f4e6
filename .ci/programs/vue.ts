import assert from "node:assert/strict";
import { RichText } from "@yume-dsl/render/vue";
import { h } from "vue";
import { renderToString } from "vue/server-renderer";

void renderToString(h(RichText, { source: "$$link(/a | b)$$" })).then((html) => {
  assert.match(html, /<a href="\/a".*>b<\/a>/);
});

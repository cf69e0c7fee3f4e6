import assert from "node:assert/strict";
import { yumePlugin } from "@yume-dsl/markdown-it";
import { createMarkdownItOptions } from "@yume-dsl/render";
import MarkdownIt from "markdown-it";

const md = new MarkdownIt().use(yumePlugin, createMarkdownItOptions());
assert.equal(md.render("# $$bold(a)$$"), "<h1><strong>a</strong></h1>\n");

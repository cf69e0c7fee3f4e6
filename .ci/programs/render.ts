import assert from "node:assert/strict";
import { parseTree } from "@yume-dsl/markdown-next";
import { delimiter, tables } from "@yume-dsl/markdown-next/extensions";
import { renderHtml, standardTags } from "@yume-dsl/render";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { createMarkdownRenderer } from "@yume-dsl/render/markdown/core";
import { createParser, createSimpleInlineHandlers } from "@yume-dsl/rich-text";

const parser = createParser({ handlers: createSimpleInlineHandlers(["bold"]) });
assert.equal(renderHtml(parser.parse("$$bold(a)$$")), "<strong>a</strong>");

const tree = parseTree("# $$bold(a)$$", { tags: standardTags });
const [heading] = tree.children;
// This compiles only if the built types add our nodes to those of mdast.
assert(heading.type === "heading" && heading.children[0].type === "yumeTag");
assert.deepEqual(tree.data?.problems, []);
assert.equal(renderMarkdown(tree, { headingIds: true }), '<h1 id="a"><strong>a</strong></h1>\n');

const render = createMarkdownRenderer({ extensions: [tables(), delimiter("==", "underline")] });
assert.equal(render("==&eacute;=="), "<p><u>é</u></p>\n");

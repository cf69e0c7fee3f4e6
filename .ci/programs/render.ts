import assert from "node:assert/strict";
import { parseTree } from "@yume-dsl/markdown-next";
import { renderHtml, standardTags } from "@yume-dsl/render";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { createParser, createSimpleInlineHandlers } from "@yume-dsl/rich-text";

const parser = createParser({ handlers: createSimpleInlineHandlers(["bold"]) });
assert.equal(renderHtml(parser.parse("$$bold(a)$$")), "<strong>a</strong>");

const tree = parseTree("# $$bold(a)$$", { tags: standardTags });
const [heading] = tree.children;
// This compiles only if the built types add our nodes to those of mdast.
assert(heading.type === "heading" && heading.children[0].type === "yumeTag");
assert.deepEqual(tree.data?.problems, []);
assert.equal(renderMarkdown(tree, { headingIds: true }), '<h1 id="a"><strong>a</strong></h1>\n');

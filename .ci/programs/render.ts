import assert from "node:assert/strict";
import { renderHtml } from "@yume-dsl/render";
import { createParser, createSimpleInlineHandlers } from "@yume-dsl/rich-text";

const parser = createParser({ handlers: createSimpleInlineHandlers(["bold"]) });
assert.equal(renderHtml(parser.parse("$$bold(a)$$")), "<strong>a</strong>");

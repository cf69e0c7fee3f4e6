import assert from "node:assert/strict";
import { parse, parseTree } from "@yume-dsl/markdown-next";

assert.equal(parse("# *a* &copy;"), "<h1><em>a</em> ©</h1>");

const [table] = parseTree("a|b\n-|-").children;
// This compiles only if the built types add our fields to those of mdast.
assert(table.type === "table" && !table.children[0].data?.staysShort);

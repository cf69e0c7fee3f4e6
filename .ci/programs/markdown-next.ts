import assert from "node:assert/strict";
import { parse } from "@yume-dsl/markdown-next";

assert.equal(parse("# *a* &copy;"), "<h1><em>a</em> ©</h1>");

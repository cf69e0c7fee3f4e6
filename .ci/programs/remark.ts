import assert from "node:assert/strict";
import remarkYume from "@yume-dsl/remark";
import { unified } from "unified";

const [paragraph] = unified().use(remarkYume, { math: false }).parse("$$bold(a)$$").children;
assert.equal(paragraph.type === "paragraph" && paragraph.children[0].type, "yumeTag");

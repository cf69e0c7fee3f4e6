import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { stylesheet } from "@yume-dsl/render";
import { createRichTextGrammar } from "@yume-dsl/shiki-highlight";

const { resolve } = createRequire(process.argv[1]);
const read = (name: string): string => readFileSync(resolve(name), "utf8");

assert.equal(read("@yume-dsl/render/style.css"), stylesheet);
assert.deepEqual(
  JSON.parse(read("@yume-dsl/shiki-highlight/yume.tmLanguage.json")),
  JSON.parse(JSON.stringify({ ...createRichTextGrammar(), fileTypes: ["yume"] })),
);

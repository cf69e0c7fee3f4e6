import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import yume from "@yume-dsl/prettier-plugin";
import { format } from "prettier";

const TEXT = "$$info(T)*\n* a\n*end$$\n";
const FORMATTED = "$$info(T)*\n- a\n*end$$\n";

writeFileSync(".prettierrc", JSON.stringify({ plugins: ["@yume-dsl/prettier-plugin"] }));
writeFileSync("formatted.md", TEXT);
const statuses = ["--check", "--write", "--check"].map(
  (flag) => spawnSync("node_modules/.bin/prettier", [flag, "formatted.md"]).status,
);
assert.deepEqual([statuses, readFileSync("formatted.md", "utf8")], [[1, 0, 0], FORMATTED]);

void format(TEXT, { parser: "markdown", plugins: [yume] }).then((result) =>
  assert.equal(result, FORMATTED),
);

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { run } from "@yume-dsl/cli";

// With a top-level `await`, no Node can load this config with `require`.
const config = `
  import { defineConfig } from "@yume-dsl/cli";
  import { defineTag, element } from "@yume-dsl/render";
  const name = await Promise.resolve("kbd");
  const key = defineTag({ forms: ["inline"], render: ({ children }) => element(name, null, children) });
  export default defineConfig({ tags: { key } });
`;
writeFileSync("yume.config.mjs", config);
writeFileSync("typed.config.ts", config.replace("const name", "const name: string"));
writeFileSync("keys.yume", "$$key(a)$$");

// `run` writes to the streams of its process, so this program starts itself to read them.
const args = process.argv.slice(2);
if (args.length > 0) {
  void run(args).then((status) => (process.exitCode = status));
} else {
  for (const command of [process.argv[1], "node_modules/.bin/yume"]) {
    for (const flags of [[], ["--config", "typed.config.ts"]]) {
      const html = execFileSync("node", [command, "render", "keys.yume", ...flags]);
      assert.equal(String(html).trim(), "<kbd>a</kbd>");
    }
  }
}

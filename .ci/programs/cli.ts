import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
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

/** The server must know the config's tag, and so find only the other one. */
function serve(command: string): void {
  const server = spawn("node", [command, "lsp", "--stdio"], { timeout: 60_000 });
  const textDocument = {
    uri: "untitled:1",
    languageId: "yume",
    version: 1,
    text: "$$key(a)$$ $$lock(b)$$",
  };
  for (const message of [
    { id: 1, method: "initialize", params: { capabilities: {} } },
    { method: "textDocument/didOpen", params: { textDocument } },
  ]) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  }
  let heard = "";
  server.stdout.on(
    "data",
    (chunk) => (heard += chunk).includes('"diagnostics"') && server.stdin.end(),
  );
  server.on("close", () =>
    assert.deepEqual(heard.match(/Unknown tag \W+\w+/g), ["Unknown tag `$$lock"]),
  );
}

// `run` writes to the streams of its process, so this program starts itself to read them.
const args = process.argv.slice(2);
if (args.length > 0) {
  void run(args).then((status) => (process.exitCode = status));
} else {
  writeFileSync("yume.config.mjs", config);
  writeFileSync("typed.config.ts", config.replace("const name", "const name: string"));
  writeFileSync("keys.yume", "$$key(a)$$");
  for (const command of [process.argv[1], "node_modules/.bin/yume"]) {
    serve(command);
    for (const flags of [[], ["--config", "typed.config.ts"]]) {
      const html = execFileSync("node", [command, "render", "keys.yume", ...flags]);
      assert.equal(String(html).trim(), "<kbd>a</kbd>");
    }
  }
}

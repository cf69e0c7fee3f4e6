/// <reference types="@yume-dsl/vite/client" />
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { docsTags } from "@yume-dsl/render/docs";
import yume from "@yume-dsl/vite";

type Post = typeof import("./post.md");

async function main(): Promise<void> {
  const { createServer } = await import("vite");
  writeFileSync("post.md", "# $$bold(a)$$");
  const options = { middlewareMode: true, ws: false, watch: null } as const;
  const server = await createServer({ configFile: false, plugins: [yume()], server: options });
  const post = (await server.ssrLoadModule("/post.md")) as Post;
  await server.close();
  assert.equal(post.headings[0].text, "a");
  assert.ok(docsTags.tabs.childTags?.includes("tab"));
}

void main();

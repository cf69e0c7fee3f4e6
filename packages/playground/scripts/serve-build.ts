import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { preview } from "vite";

const playground = fileURLToPath(new URL("..", import.meta.url));

/**
 * Builds the page and serves it on localhost, under a subpath as a static host might.
 * @param root The playground of another checkout.
 */
export async function serveBuild(
  root = playground,
): Promise<{ url: string; close(): Promise<void> }> {
  const manifest = createRequire(join(root, "index.html")).resolve("vite/package.json");
  const vite = join(dirname(manifest), "bin/vite.js");
  const outDir = await mkdtemp(join(tmpdir(), "yume-playground-"));
  // In a process of its own, since a test runner's NODE_ENV would choose React's development build.
  await promisify(execFile)(process.execPath, [vite, "build", root, "--outDir", outDir], {
    env: { ...process.env, NODE_ENV: "production" },
  });
  const server = await preview({
    root,
    configFile: false,
    base: "/any/folder/",
    build: { outDir },
    preview: { host: "localhost", port: 0 },
  });
  return {
    url: server.resolvedUrls!.local[0],
    async close() {
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}

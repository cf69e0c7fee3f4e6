import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import projects from "./vitest.workspace";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [{ find: /^@yume-dsl\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` }],
  },
  test: { projects, testTimeout: 60_000, hookTimeout: 120_000 },
});

import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { sourceAliases } from "./packages/playground/source-aliases";
import projects from "./vitest.workspace";

const scale = Number(process.env.PROPERTY_SCALE ?? 1);

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    projects,
    testTimeout: 60_000 * scale,
    hookTimeout: 120_000,
    // The default leaves a core free, which on a small machine is half of them.
    maxWorkers: availableParallelism(),
    // Property tests make much garbage, which a larger nursery collects less often.
    execArgv: ["--max-semi-space-size=64"],
  },
});

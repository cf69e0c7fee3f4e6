import { defineConfig } from "vitest/config";
import { sourceAliases } from "./packages/playground/source-aliases";
import workspace from "./vitest.workspace";

const NEED_BUILD: unknown[] = ["cli", "remark", "vitepress"];

const projects = workspace.map((project) =>
  typeof project === "object" && "test" in project && NEED_BUILD.includes(project.test?.name)
    ? { ...project, test: { ...project.test, globalSetup: "packages/cli/test/support/build.ts" } }
    : project,
);

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: { projects, testTimeout: 60_000, hookTimeout: 120_000 },
});

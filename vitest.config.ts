import { defineConfig } from "vitest/config";
import { sourceAliases } from "./packages/playground/source-aliases";
import workspace from "./vitest.workspace";

// Projects inherit the root's global setup and would each repeat it, so only one is given the build.
const projects = workspace.map((project) =>
  typeof project === "object" && "test" in project && project.test?.name === "cli"
    ? { ...project, test: { ...project.test, globalSetup: "packages/cli/test/support/build.ts" } }
    : project,
);

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: { projects, testTimeout: 60_000, hookTimeout: 120_000 },
});

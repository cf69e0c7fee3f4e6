import { readdirSync } from "node:fs";
import type { TestProjectConfiguration } from "vitest/config";

const project = (name: string, folder: string): TestProjectConfiguration => ({
  extends: true,
  test: { name, include: [`${folder}/test/**/*.test.{ts,tsx}`] },
});

export default [
  ...readdirSync(new URL("packages", import.meta.url)).map((name) =>
    project(name, `packages/${name}`),
  ),
  project("docs", "docs"),
];

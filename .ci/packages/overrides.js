// Puts our tarballs under a dependency that imports the published packages, as the manual says to.

import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pages } from "../../docs/test/pages.js";
import { createProject, npmInstall, pnpm, run } from "./projects.js";

/** Takes each package from where the dependency would. The published parser breaks this tag. */
const PROGRAM = `
  import { createRequire } from "node:module";
  const fromDependency = createRequire(import.meta.resolve("yume-dsl-markdown-it"));
  const parser = fromDependency("yume-dsl-rich-text");
  const walker = fromDependency("yume-dsl-token-walker");
  const { yumePlugin } = await import("yume-dsl-markdown-it");
  const { default: MarkdownIt } = await import("markdown-it");
  const md = new MarkdownIt().use(yumePlugin, {
    parser: parser.createParser({ handlers: parser.createSimpleInlineHandlers(["bold"]) }),
    ruleset: { createText: (text) => text, interpret: () => ({ type: "flatten" }) },
    env: {},
  });
  console.log(md.renderInline("$$bold(f(x)*2)$$"), "recommendedRules" in walker);
`;

const DEPENDENCIES = { "yume-dsl-markdown-it": "0.1.1", "markdown-it": "^14" };

export function tryOverrides(vendor) {
  const { blocks } = pages.find(({ path }) => path === "docs/switching.md");
  const [forNpm, forPnpm] = blocks.filter(({ language }) => language === "json");
  for (const [name, { code }, install] of [
    ["npm", forNpm, npmInstall],
    ["pnpm", forPnpm, (project) => pnpm(project, "install")],
  ]) {
    const project = createProject(`${name}-overrides`, {
      ...JSON.parse(code),
      dependencies: DEPENDENCIES,
    });
    cpSync(vendor, join(project, "vendor"), { recursive: true });
    install(project);
    writeFileSync(join(project, "program.mjs"), PROGRAM);
    assert.equal(run(project, "node", ["program.mjs"]), "f(x)*2 true\n");
    console.log(`The overrides of ${name} work.`);
  }
}

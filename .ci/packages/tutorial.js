// Follows the tutorial as it is written, up to the editor, which has tests of its own.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pages } from "../../docs/test/pages.js";
import { root } from "./projects.js";

export function followTutorial(project) {
  const { blocks } = pages.find(({ path }) => path === "docs/tutorial.md");
  const steps = blocks.filter(({ code }) => !code.includes("--install-extension"));
  for (const [index, { language, code, lead }] of steps.entries()) {
    if (language === "text") continue;
    if (language !== "sh") {
      const file = join(project, /`([^`]+)`:$/.exec(lead)[1]);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, code);
      continue;
    }
    const script = code.replaceAll("/path/to/your/clone", resolve(root));
    const { status, stdout, stderr } = spawnSync("sh", ["-ec", script], {
      cwd: project,
      encoding: "utf8",
    });
    assert.equal(status, code.includes("yume lint") ? 1 : 0, `${script}${stdout}${stderr}`);
    const next = steps[index + 1];
    if (next?.language === "text") assert.equal(stdout.trim(), next.code.trim());
  }
  assert.match(
    readFileSync(join(project, "post.html"), "utf8"),
    /<u>nine<\/u>[^]*"yume-title">What to bring/,
  );
  console.log(`The tutorial's ${steps.length} blocks work.`);
}

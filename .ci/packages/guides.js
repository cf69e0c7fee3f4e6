// Follows a guide as it is written, except for the editor, which has tests of its own.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { tsImport } from "tsx/esm/api";
import { pages } from "../../docs/test/pages.js";

const { launchBrowser } = await tsImport(
  "../../packages/playground/scripts/chromium.ts",
  import.meta.url,
);

async function seeTabs(page) {
  await page.locator('abbr[title="International Space Station"]').waitFor();
  await page.locator("label", { hasText: "Winter" }).click();
  await page.getByText("Look for Orion").waitFor();
}

/** What the reader sees on each page that a guide opens, in order. */
const SIGHTS = {
  "guide-site": [
    (page) => page.locator(".yume-title", { hasText: "What to bring" }).waitFor(),
    seeTabs,
    async (page) => {
      await page.locator(".VPSidebar").getByRole("link", { name: "What to look for" }).click();
      await seeTabs(page);
    },
  ],
  "guide-chat": [
    (page) => page.locator('[aria-busy="false"] em', { hasText: "eleven" }).waitFor(),
    async (page) => {
      await page.getByRole("button", { name: "Ask" }).click();
      for (const part of [
        'progress[value="25"]',
        "details:not([open])",
        ".katex",
        ".yume-line > span",
      ])
        await page.locator(part).first().waitFor();
    },
  ],
  "guide-comments": [],
};

export const GUIDES = Object.keys(SIGHTS);

const SERVER = /^npx .* --open\n/m;

async function see(url, sight) {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(url);
    await sight(page);
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
  }
}

async function seeServed(command, cwd, sight) {
  const env = { ...process.env, BROWSER: "none", NO_COLOR: "1" };
  const server = spawn("sh", ["-c", command], {
    cwd,
    env,
    detached: true,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const closed = once(server, "close");
  const url = await new Promise((resolve, reject) => {
    let output = "";
    server.stdout.on("data", (chunk) => {
      const found = /http:\/\/localhost:\d+\//.exec((output += chunk));
      if (found) resolve(found[0]);
    });
    void closed.then(() => reject(new Error(`${command}${output}`)));
  });
  try {
    await see(url, sight);
  } finally {
    process.kill(-server.pid);
    await closed;
  }
}

/** @param source What to install in place of the guide's git URL. */
export async function followGuide(guide, project, source) {
  const { blocks } = pages.find(({ path }) => path === `docs/${guide}.md`);
  const steps = blocks.filter(({ code }) => !code.includes("--install-extension"));
  const sights = [...SIGHTS[guide]];
  for (const [index, { language, code, lead }] of steps.entries()) {
    if (language === "text") continue;
    if (language !== "sh") {
      const file = join(project, /`([^`]+)`:$/.exec(lead)[1]);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, code);
      continue;
    }
    const script = code.replace("git+file:///path/to/your/clone", source).replace(SERVER, "");
    const { status, stdout, stderr } = spawnSync("sh", ["-ec", script], {
      cwd: project,
      encoding: "utf8",
    });
    assert.equal(status, code.includes("yume lint") ? 1 : 0, `${script}${stdout}${stderr}`);
    const next = steps[index + 1];
    // npm's own output comes first.
    if (next?.language === "text")
      assert.equal(`${stdout.trimEnd()}\n`.slice(-next.code.length), next.code);
    const [, written] = / -o (\S+)/.exec(code) ?? [];
    if (written) await see(pathToFileURL(join(project, written)).href, sights.shift());
    if (SERVER.test(code)) await seeServed(SERVER.exec(code)[0], project, sights.shift());
  }
  assert.equal(sights.length, 0);
  console.log(`The ${steps.length} blocks of ${guide}.md work.`);
}

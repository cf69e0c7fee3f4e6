import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { findProgram } from "../../../playground/scripts/programs";
import { launchBrowser } from "../../../playground/scripts/chromium";

export const CODE_SERVER = findProgram("CODE_SERVER", "code-server");

const root = fileURLToPath(new URL("../../../..", import.meta.url));

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Light Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "files.autoSave": "off",
};

/** Builds the .vsix and installs it in a code-server of its own, with a browser to open that in. */
export async function startCodeServer() {
  const home = realpathSync(mkdtempSync(join(tmpdir(), "yume-vscode-")));
  const write = (path, text) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  };
  const vsix = join(home, "yume-dsl.vsix");
  execFileSync(join(root, "node_modules/.bin/tsx"), ["packages/vscode/scripts/build.ts", vsix], {
    cwd: root,
  });

  write(join(home, "data/User/settings.json"), JSON.stringify(SETTINGS));
  const folders = [
    "--user-data-dir",
    join(home, "data"),
    "--extensions-dir",
    join(home, "extensions"),
  ];
  // Its launcher runs the first `node` on the PATH, and needs the one beside it.
  const env = {
    HOME: home,
    EXTENSIONS_GALLERY: "{}",
    PATH: dirname(CODE_SERVER.path) + delimiter + process.env.PATH,
  };
  execFileSync(CODE_SERVER.path, [...folders, "--install-extension", vsix], { env });

  const flags = [
    "--bind-addr",
    "127.0.0.1:0",
    "--auth",
    "none",
    "--disable-telemetry",
    "--disable-update-check",
  ];
  const server = spawn(CODE_SERVER.path, [...folders, ...flags], { env, detached: true });
  let log = "";
  const address = await new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error(`code-server has ended:\n${log}`)));
    server.stderr.on("data", (chunk) => (log += chunk));
    server.stdout.on("data", (chunk) => {
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec((log += chunk)) ?? [];
      if (url) resolve(url);
    });
  });
  const browser = await launchBrowser();

  /** Opens a new folder, which is not trusted yet. */
  async function openFolder(name, files) {
    const path = (file = "") => join(home, name, file);
    for (const [file, text] of Object.entries(files)) write(path(file), text);
    const page = await browser.newPage({ viewport: { width: 1200, height: 640 } });
    page.setDefaultTimeout(60_000);
    await page.goto(`${address}/?folder=${encodeURIComponent(path())}`);
    const inExplorer = (file) =>
      page.locator(".explorer-viewlet").getByRole("treeitem", { name: file });
    return {
      page,
      path,
      write: (file, text) => write(path(file), text),
      async open(file) {
        await inExplorer(file).first().dblclick();
        await page.locator(`.monaco-editor[data-uri$="${file}"].focused`).waitFor();
      },
      async run(command) {
        await page.keyboard.press("F1");
        await page.locator(".quick-input-box input").fill(`>${command}`);
        await page
          .locator(".quick-input-list .monaco-list-row", { hasText: command })
          .first()
          .click();
      },
    };
  }

  async function stop() {
    await browser.close();
    process.kill(-server.pid, "SIGKILL");
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  return { openFolder, stop };
}

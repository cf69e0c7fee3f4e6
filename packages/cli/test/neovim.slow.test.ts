import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { pages } from "../../../docs/test/pages";
import { findProgram } from "../../playground/scripts/programs";
import { describeWith } from "../../playground/test/support/browser";
import { bin, createFolder } from "./support/command";

// Neovim itself uses the variable NVIM.
const NEOVIM = findProgram("NEOVIM", "nvim");
const driver = fileURLToPath(new URL("support/drive-neovim.lua", import.meta.url));
const { blocks } = pages.find(({ path }) => path === "docs/editors.md");

describeWith([NEOVIM], "Neovim, set up as the manual says", () => {
  test.each(["a.md", "a.yume"])("edits %s", (name) => {
    const lines = ["夢😀 $$blod(a)$$", "", "$$info(Note)*", "b", "*end$$"];
    const folder = createFolder({
      [name]: `${lines.join("\r\n")}\r\n`,
      ".git/HEAD": "",
      "init.lua": blocks.find(({ language }) => language === "lua").code,
      "bin/yume": `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n`,
    });
    chmodSync(folder.path("bin/yume"), 0o755);
    const home = folder.path("home");
    const { status, stderr } = spawnSync(
      NEOVIM.path,
      ["--headless", "-n", "-i", "NONE", "-u", "init.lua", name, "-S", driver],
      {
        cwd: folder.path(),
        env: {
          HOME: home,
          LANG: "C.UTF-8",
          PATH: folder.path("bin") + delimiter + process.env.PATH,
        },
        encoding: "utf8",
        timeout: 55_000,
      },
    );
    expect(status, stderr).toBe(0);
    expect(JSON.parse(folder.read("seen.json"))).toEqual({
      marks: ["$$blod("],
      actions: [
        "Change to bold",
        ...(name === "a.md" ? ["Disable no-unknown-tag for this line"] : []),
      ],
      hover: ["    $$bold(text)$$", "", "Bold text."],
      token: "function",
      folds: [0, 1, 1],
      outline: [expect.stringContaining("info")],
      marksWithConfig: ["$$info("],
      lines: ["夢😀 $$bold(a)$$", ...lines.slice(1), "", "$$collapse(More)*", "Body", "*end$$"],
    });
  });
});

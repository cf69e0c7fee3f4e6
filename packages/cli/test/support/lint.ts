import { spawnSync } from "node:child_process";
import { bin, createFolder } from "./command";

/** A config whose only rules are these, given as source. `at(start, end)` makes a span. */
const configOf = (...rules: string[]) => `
  const at = (start, end) => ({ start: { offset: start }, end: { offset: end } });
  export default { rules: [${rules.join(",")}] };`;

/** A rule that reports each match of a pattern, quoting it, with a fix if there is a replacement. */
export const ruleFor = (pattern: RegExp, severity = "error", replacement?: string) => `{
  id: "found-${severity}",
  severity: "${severity}",
  check({ source, report }) {
    const newText = ${JSON.stringify(replacement)};
    for (const { 0: match, index } of source.matchAll(${pattern})) {
      const span = at(index, index + match.length);
      const fix = newText === undefined ? undefined : { description: "", edits: [{ span, newText }] };
      report({ message: match, span, fix });
    }
  },
}`;

/** A folder of documents with custom rules. */
export const folderWith = (files: Record<string, string | Uint8Array>, ...rules: string[]) =>
  createFolder({ ...files, "yume.config.mjs": configOf(...rules) });

/** Whether util-linux's `script` is there to make a pseudo-terminal. */
export const hasTerminal = spawnSync("script", ["--version"]).status === 0;

/** Runs `yume` with a shell's arguments on a pseudo-terminal, and gives all that appears there. */
export function onTerminal(cwd: string, args: string, env: NodeJS.ProcessEnv = {}) {
  return spawnSync("script", ["-qec", `"$NODE" "$YUME" ${args}`, "/dev/null"], {
    cwd,
    encoding: "utf8",
    timeout: 60_000,
    env: { PATH: process.env.PATH, TERM: "xterm", NODE: process.execPath, YUME: bin, ...env },
  }).stdout.replaceAll("\r\n", "\n");
}

export const reportOf = (folder, args = [], options = {}) =>
  JSON.parse(folder.yume(["lint", "--format", "json", ...args], options).stdout);
export const filesOf = (...args) => reportOf(...args).diagnostics.map(({ file }) => file);

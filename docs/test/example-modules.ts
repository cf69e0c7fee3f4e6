// Each `ts` or `tsx` block is a module. A statement followed by `// => value` must equal that value.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, onTestFinished, vi } from "vitest";
import { root } from "./pages";
import { compilerOptions } from "./program";

const RESULT = /^\s*\/\/ => (.*(?:\n\s*\/\/ {2,}.*)*)/;

function withAssertions(code) {
  const file = ts.createSourceFile("example.tsx", code, ts.ScriptTarget.Latest, true);
  let asserted = 0;
  const statements = file.statements.map((statement) => {
    const result = ts.isExpressionStatement(statement) && RESULT.exec(code.slice(statement.end));
    if (!result) return statement.getText();
    asserted++;
    const value = result[1].replace(/\n\s*\/\//g, "");
    return `expectExample(${statement.expression.getText()}).toEqual(${value});`;
  });
  expect(asserted, `results that follow no expression in:\n${code}`).toBe(
    code.split("// =>").length - 1,
  );
  return `import { expect as expectExample } from "vitest";\n${statements.join("\n")}\n`;
}

/** Writes the examples of some pages into a folder of that name, and gives each one's place and file. */
export function writeExamples(pages, name) {
  const folder = join(root, "docs/test/examples", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return pages.flatMap(({ path, blocks }) =>
    blocks
      .filter(({ language }) => language === "ts" || language === "tsx")
      .map(({ language, code, line }) => {
        const file = join(folder, `${path.replace(/\W/g, "-")}-${line}.${language}`);
        writeFileSync(file, withAssertions(code));
        return [`${path}:${line}`, file];
      }),
  );
}

export async function expectToRun(file) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  await expect(import(file)).resolves.toBeDefined();
}

export function expectToTypeCheck(examples) {
  const options = compilerOptions();
  const files = examples.map(([, file]) => file);
  const program = ts.createProgram(files, options);
  const host = ts.createCompilerHost(options);
  const problems = files.flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  expect(ts.formatDiagnostics(problems, host)).toBe("");
}

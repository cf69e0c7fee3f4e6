// Each `ts` or `tsx` block is a module. A statement followed by `// => value` must equal that value.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { pages, root } from "./pages";

const folder = join(root, "docs/test/examples");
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

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
const examples = pages.flatMap(({ path, blocks }) =>
  blocks
    .filter(({ language }) => language === "ts" || language === "tsx")
    .map(({ language, code, line }) => {
      const file = join(folder, `${path.replace(/\W/g, "-")}-${line}.${language}`);
      writeFileSync(file, withAssertions(code));
      return [`${path}:${line}`, file];
    }),
);

test.each(examples)("the example at %s runs", async (_, file) => {
  vi.spyOn(console, "log").mockImplementation(() => {});
  await expect(import(file)).resolves.toBeDefined();
});

test("the examples type-check", () => {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const files = examples.map(([, file]) => file);
  const program = ts.createProgram(files, options);
  const host = ts.createCompilerHost(options);
  const problems = files.flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  expect(ts.formatDiagnostics(problems, host)).toBe("");
});

import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { startServer } from "./support/client";
import { createFolder, printed, refused } from "./support/command";

const pathOf = (file) => JSON.stringify(fileURLToPath(new URL(`../../${file}`, import.meta.url)));

const CONFIG = `{
  tags: { user: { forms: ["inline"], params: ["name"], paramSchema: { name: { values: ["ann"] } }, render: (use) => use.params.name } },
  markdown: {
    dialect: "commonmark",
    extensions: [
      x.delimiter("==", "underline"),
      x.pattern({ tag: "user", starts: "@", parser: P.regexp(/@(\\w+)/, 1).map((name) => ({ params: [name] })) }),
      x.explicitHeadingIds(), x.tables(), x.math(), x.footnotes(), x.rawHtml(true),
    ],
  },
}`;
const PARSIMMON = pathOf("markdown-next/node_modules/parsimmon/src/parsimmon.js");

// A `.cjs` config has its extensions from the CommonJS build, and the command is the ES module.
describe.each([
  {
    "yume.config.mjs": `import * as x from ${pathOf("markdown-next/dist/extensions.js")};
      import P from ${PARSIMMON}; export default ${CONFIG};`,
  },
  {
    "yume.config.cjs": `const x = require(${pathOf("markdown-next/dist/extensions.cjs")});
      const P = require(${PARSIMMON}); module.exports = ${CONFIG};`,
  },
])("a config with extensions, %#", (config) => {
  const render = (text, ...args) =>
    createFolder({ ...config, "a.md": text }).yume(["render", "a.md", ...args]);

  test("renders to each target", () => {
    expect(render("# ==*a*== @ann {#b}")).toEqual(printed('<h1 id="b"><u><em>a</em></u> ann</h1>'));
    expect(render("==a== @ann", "--to", "text")).toEqual(printed("a ann"));
    expect(JSON.parse(render("==a==", "--to", "json").stdout)).toEqual([
      ["p", null, [["u", null, "a"]]],
    ]);
    expect(render("==a==", "--to", "mdast").stdout).toContain('"marker": "=="');
  });

  test("renders the blocks of built-in features", () => {
    const { stdout } = render("a|b\n-|-\nc|d[^e]\n\nf $$g\n$$ h\n\n[^e]: i");
    expect(stdout).toMatch(/<td>d<sup>.*math-inline.*data-footnotes/s);
  });

  test("gives way to --html", () => {
    expect(render("a <b>")).toEqual(printed("<p>a <b></p>"));
    expect(render("a <script>", "--html", "safe")).toEqual(printed("<p>a &lt;script&gt;</p>"));
  });

  test("is linted by the command and the language server", async () => {
    const server = await startServer({ ...config, "a.md": "==@ann @eve==" });
    expect(server.yume(["lint"]).stdout).toMatch(/a\.md:1:9 .*no-invalid-param/);
    const file = server.open("a.md");
    expect((await file.diagnostics()).map(({ code }) => code)).toEqual(["no-invalid-param"]);
    const hover = await file.ask("hover", { position: { line: 0, character: 0 } });
    expect(hover.contents.value).toContain("Underlined text.");
  });
});

test("a config whose extensions are no list is refused", () => {
  const folder = createFolder({
    "yume.config.mjs": "export default { markdown: { extensions: 1 } };",
    "a.md": "",
  });
  expect(folder.yume(["lint"])).toEqual(
    refused("cannot use yume.config.mjs: markdown.extensions must be a list, not 1"),
  );
});

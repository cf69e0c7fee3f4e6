import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { createFolder, node, printed, refused } from "./support/command";

const built = (name) => new URL(`../dist/${name}`, import.meta.url);
const AT_SYNTAX = `{ syntax: { tagPrefix: "@@" } }`;
const withConfig = (config, document = "") =>
  createFolder({ "yume.config.mjs": `export default ${config}`, "a.yume": document });
const render = (config, document) => withConfig(config, document).yume(["render", "a.yume"]);

test.each([
  ["yume.config.mjs", "commonjs", `export default ${AT_SYNTAX}`],
  ["yume.config.js", "module", `export default ${AT_SYNTAX}`],
  ["yume.config.js", "commonjs", `module.exports = ${AT_SYNTAX}`],
  ["yume.config.js", "commonjs", `exports.__esModule = true; exports.default = ${AT_SYNTAX}`],
  ["yume.config.cjs", "module", `module.exports = ${AT_SYNTAX}`],
  ["yume.config.cts", "module", `module.exports = ${AT_SYNTAX} as object`],
  ["yume.config.mts", "commonjs", `export default await Promise.resolve<object>(${AT_SYNTAX})`],
  [
    "yume.config.ts",
    "commonjs",
    `import { defineConfig, type YumeConfig } from "${fileURLToPath(built("index.js"))}";
    const config: YumeConfig = ${AT_SYNTAX}; export default defineConfig(config)`,
  ],
  [
    "yume.config.mjs",
    "module",
    `import { defineConfig } from "${built("index.js")}"; export default defineConfig(${AT_SYNTAX})`,
  ],
])("%s in a %s package is found above the document (%#)", (name, type, config) => {
  const folder = createFolder({
    "site #1/package.json": JSON.stringify({ type }),
    [`site #1/${name}`]: config,
    "site #1/posts/a.yume": "@@bold(a)@@",
  });
  expect(folder.yume(["render", "site #1/posts/a.yume"])).toEqual(printed("<strong>a</strong>"));
});

test("the nearest config wins, --config wins over it, and - uses the working directory", () => {
  const folder = withConfig(AT_SYNTAX);
  folder.write("inner/yume.config.mjs", "export default {}");
  folder.write("inner/a.yume", "@@bold(a)@@");
  const bold = printed("<strong>a</strong>");
  expect(folder.yume(["render", "inner/a.yume"])).toEqual(printed("@@bold(a)@@"));
  expect(folder.yume(["render", "inner/a.yume", "--config", "yume.config.mjs"])).toEqual(bold);
  expect(folder.yume(["render", "-"], { input: "@@bold(a)@@" })).toEqual(bold);
});

const KBD = `{ forms: ["inline"], render: ({ children }) => ({ name: "kbd", attributes: {}, children: [children] }) }`;
const SHOUT = `{ inline: (tokens) => ({ type: "bold", value: tokens[0].value.toUpperCase() }) }`;

test.each([
  [`{ tags: { kbd: ${KBD}, bold: false } }`, "$$kbd(a)$$$$bold(b)$$", "<kbd>a</kbd>b"],
  [`{ handlers: { shout: ${SHOUT} } }`, "$$shout(a)$$$$italic(b)$$", "<strong>A</strong>b"],
  [`{ handlers: { shout: ${SHOUT} }, tags: {} }`, "$$italic(b)$$", "<em>b</em>"],
  [`{ blockTags: ["bold"] }`, "$$bold(a)$$\nb", "<strong>a</strong>b"],
  ["{ implicitInlineShorthand: true }", "$$italic(strike(a))$$", "<em><s>a</s></em>"],
  ["{ depthLimit: 1 }", "$$italic($$bold(a)$$)$$", "<em>$$bold(a)$$</em>"],
  [`{ allowForms: ["raw"] }`, "$$bold(a)$$", "$$bold(a)$$"],
  [
    `{ tags: { 鍵: ${KBD} }, tagName: { isTagStartChar: (c) => c === "鍵" } }`,
    "$$鍵(a)$$",
    "<kbd>a</kbd>",
  ],
])("takes effect (%#): %s", (config, document, html) => {
  expect(render(config, document)).toMatchObject({ status: 0, stdout: `${html}\n` });
});

test.each([
  ["[]", "the default export must be an object, not Array"],
  ["{ tag: {} }", "tag is not a field; the fields are tags, handlers,"],
  ["{ tags: [] }", "tags must be an object"],
  [
    `{ tags: { a: { forms: ["inline"], render: 1 } } }`,
    'tags: Invalid tag "a": render must be a function',
  ],
  ["{ handlers: { a: { raw: 1 } } }", "handlers.a.raw must be a function, not 1"],
  [`{ syntax: { prefix: "@" } }`, "syntax.prefix is not a field"],
  [`{ syntax: { tagPrefix: "" } }`, "syntax.tagPrefix must not be empty"],
  [`{ syntax: { endTag: "]" } }`, "syntax: Invalid structural syntax: endTag"],
  ["{ tagName: { isTagChar: /a/ } }", "tagName.isTagChar must be a function"],
  [`{ implicitInlineShorthand: "yes" }`, "implicitInlineShorthand must be true, false or a list"],
  [`{ depthLimit: "3" }`, 'depthLimit must be a whole number, 0 or more, not "3"'],
  [`{ allowForms: ["blocks"] }`, 'allowForms.0 must be one of "inline", "raw", "block"'],
  [`{ rules: [{ id: "a" }] }`, "rules.0.check is missing"],
  [`{ rules: [{ id: "a", check() {} }, { id: "a", check() {} }] }`, 'rules.1.id repeats "a"'],
  [`{ ignores: "dist" }`, "ignores must be a list"],
  [`{ severities: { syntax: "warn" } }`, 'severities.syntax must be one of "error", "warning"'],
  [`{ severities: { nope: "off" } }`, "severities.nope is not a rule; the rules are syntax,"],
  [`(() => { throw null })()`, "null"],
  [`missing`, "missing is not defined"],
  [`{`, "Unexpected end of input"],
])("%s is refused", (config, reason) => {
  const { status, stdout, stderr } = render(config, "");
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(`error: cannot use yume.config.mjs: ${reason}`);
  expect(stderr.trimEnd()).not.toContain("\n");
});

test.each([
  ["missing.js", "no such file or directory"],
  [".", "it is a folder"],
  ["named.mjs", "it has no default export"],
  ["named.ts", "it has no default export"],
])("--config %s is refused", (name, reason) => {
  const folder = createFolder({
    "named.mjs": "export const a = 1",
    "named.ts": "export const a = 1",
  });
  expect(folder.yume(["render", "-", "--config", name])).toEqual(
    refused(`cannot use ${name}: ${reason}`),
  );
});

test("a tag that throws gives one line", () => {
  const config = `{ tags: { a: { forms: ["inline"], render() { throw new Error("no") } } } }`;
  expect(render(config, "$$a(b)$$")).toEqual(refused("cannot render a.yume: no"));
});

test.each([
  ['"no"', "no"],
  ["{ code: 7 }", "{ code: 7 }"],
  ["Object.create(null)", "[Object: null prototype] {}"],
])("a config that throws %s gives one line that shows it", (thrown, shown) => {
  const inTag = `{ tags: { a: { forms: ["inline"], render() { throw ${thrown} } } } }`;
  expect(render(inTag, "$$a(b)$$")).toEqual(refused(`cannot render a.yume: ${shown}`));
  const onLoad = `(() => { throw ${thrown} })()`;
  const folder = createFolder({ "own.mjs": `export default ${onLoad}` });
  expect(folder.yume(["render", "-", "--config", "own.mjs"])).toEqual(
    refused(`cannot use own.mjs: ${shown}`),
  );
});

test("rules are added or replaced by id, and severities apply", () => {
  const rule = (id) =>
    `{ id: "${id}", check: (c) => c.report({ message: "from ${id}", span: c.tree[0].position }) }`;
  const config = `{ rules: [${rule("mine")}, ${rule("syntax")}], severities: { "no-empty-tag": "off" } }`;
  const { stdout } = withConfig(config, "$$bold()$$ $$bolt(a)$$ )$$").yume([
    "lint",
    "--format",
    "json",
    "a.yume",
  ]);
  const ids = [...stdout.matchAll(/"ruleId": ?"(.*?)"/g)].map(([, id]) => id);
  expect(ids.sort()).toEqual(["mine", "no-unknown-tag", "syntax"]);
  expect(stdout).toContain("from syntax");
});

test("the loader of TypeScript is loaded only for a config that needs it", () => {
  const script = `
    require(${JSON.stringify(fileURLToPath(built("index.cjs")))})
      .run(["lint", "a.yume"])
      .then(() => console.log(Object.keys(require.cache).some((path) => path.includes("jiti"))));`;
  const loads = (name) =>
    node(["-e", script], {
      cwd: createFolder({ [name]: "export default {}", "a.yume": "" }).path(),
    });
  expect(["yume.config.mjs", "yume.config.ts"].map(loads)).toEqual(["false", "true"].map(printed));
});

test("the CommonJS entry loads nothing until it runs, and can then import a config", () => {
  const script = `
    const { run } = require(${JSON.stringify(fileURLToPath(built("index.cjs")))});
    console.log(Object.keys(require.cache).length);
    run(["render", "a.yume"]);`;
  const cwd = withConfig(AT_SYNTAX, "@@bold(a)@@").path();
  expect(node(["-e", script], { cwd })).toEqual(printed("1\n<strong>a</strong>"));
});

test.each(['import "node:fs"; export default {};', "export default {};"])(
  "a module in a CommonJS package is told what to do: %s",
  (config) => {
    const files = {
      "package.json": '{ "type": "commonjs" }',
      "yume.config.js": config,
      "a.yume": "a",
    };
    const { status, stderr } = createFolder(files).yume(["render", "a.yume"]);
    expect(status).toBe(2);
    expect(stderr).toContain('; end its name in .mjs, or put "type": "module" in package.json');
  },
);

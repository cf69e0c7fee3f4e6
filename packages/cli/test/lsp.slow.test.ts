import { describe, expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { eventually, range, startServer } from "./support/client";
import { bin, node } from "./support/command";

const BADGE = `export default { tags: { badge: {
  description: "A *label* [x](command:y) <b>", forms: ["inline"], params: ["tone"], render: () => "",
  paramSchema: { tone: { description: "Its colour.", values: ["good", "a,b | c"], required: true } },
} } };`;

const at = (line, character) => ({ position: { line, character } });
const edited = (text, edits) =>
  TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);

describe.each(["a.md", "a.yume"])("in %s", (name) => {
  test.each(["\n", "\r\n", "\r"])(
    "diagnostics are those of yume lint, with the line end %j",
    async (end) => {
      const text = ["😀 $$blod(a)$$", "", "夢😀 $$bold()$$ $$badge(bad)$$", "$$info(t)*", ""].join(
        end,
      );
      const server = await startServer({ [name]: text, "yume.config.mjs": BADGE });
      const { diagnostics } = JSON.parse(server.yume(["lint", "--format", "json"]).stdout);
      expect(diagnostics).toHaveLength(4);
      expect(await server.open(name).diagnostics()).toEqual(
        diagnostics.map(({ line, column, endLine, endColumn, ruleId, severity, message }) => ({
          range: range(line - 1, column - 1, endColumn - 1, endLine - 1),
          severity: { error: 1, warning: 2 }[severity],
          source: "yume",
          code: ruleId,
          message,
        })),
      );
    },
  );

  test("edits are followed, and a closed file is cleared", async () => {
    const server = await startServer();
    expect(server.capabilities.textDocumentSync.change).toBe(2);
    const file = server.open(name, "😀\r\n😀 $$bold(a)$$");
    expect(await file.diagnostics()).toEqual([]);
    await file.change(range(1, 6, 8), "lo");
    await file.change(range(0, 2), "\r\n夢");
    expect(await file.diagnostics()).toMatchObject([{ range: range(2, 3, 10) }]);
    await file.close();
    await eventually(file.messages).toEqual([]);
    expect(await file.ask("hover", at(2, 4))).toBeNull();
  });
});

test("a burst of edits is answered once", async () => {
  const server = await startServer();
  const file = server.open("a.md", "$$bold()$$");
  await file.diagnostics();
  // In one write, so that the pace of this machine cannot part them.
  server.child.stdin.cork();
  for (let version = 2; version <= 201; version++) {
    const params = {
      textDocument: { uri: file.uri, version },
      contentChanges: [{ range: range(0, 0), text: "a" }],
    };
    const body = JSON.stringify({ jsonrpc: "2.0", method: "textDocument/didChange", params });
    server.child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  }
  server.child.stdin.uncork();
  await eventually(() => file.published().at(-1).version).toBe(201);
  expect(file.published()).toMatchObject([
    { version: 1 },
    { diagnostics: [{ range: range(0, 200, 210) }] },
  ]);
});

describe("code actions", () => {
  const text = "😀 $$blod(a)$$\r\n\r\n😀 b$$bold()$$ $$bold（c）$$\r\n";
  async function results(name, place, context = {}) {
    const file = (await startServer()).open(name, text);
    const actions = await file.ask("codeAction", {
      range: place,
      context: { diagnostics: [], ...context },
    });
    return actions.map(({ kind, title, edit }) => [
      kind,
      title,
      edited(text, edit.changes[file.uri]),
    ]);
  }
  const allFixed = "😀 $$blod(a)$$\r\n\r\n😀 b $$bold(c)$$\r\n";

  test("suggest, disable and fix all", async () => {
    expect(await results("a.md", range(0, 5))).toEqual([
      ["quickfix", "Change to bold", text.replace("blod", "bold")],
      [
        "quickfix",
        "Disable no-unknown-tag for this line",
        `<!-- yume-disable-next-line no-unknown-tag -->\r\n${text}`,
      ],
      ["source.fixAll.yume", "Fix all auto-fixable problems", allFixed],
    ]);
  });

  test("are of the kinds that are asked for", async () => {
    expect(await results("a.yume", range(2, 6), { only: ["quickfix"] })).toEqual([
      ["quickfix", "Remove the empty tag", text.replace("$$bold()$$", "")],
      ["quickfix", "Fix all auto-fixable problems", allFixed],
    ]);
    expect(await results("a.yume", range(2, 6), { only: ["source.fixAll"] })).toEqual([
      ["source.fixAll.yume", "Fix all auto-fixable problems", allFixed],
    ]);
    expect(await results("a.yume", range(2, 6), { only: ["refactor"] })).toEqual([]);
    expect(await results("a.yume", range(1, 0), { triggerKind: 2 })).toEqual([]);
  });

  test("leave MDX alone", async () => {
    expect(await results("a.mdx", range(2, 6))).toEqual([]);
  });
});

describe("completion", () => {
  async function offered(name, text, capabilities) {
    const server = await startServer(
      { "yume.config.mjs": BADGE },
      capabilities && { capabilities },
    );
    const items = await server.open(name, text).ask("completion", at(0, text.length));
    return Object.fromEntries(items.map((item) => [`${item.label} ${item.detail}`, item.textEdit]));
  }

  test("gives snippets and values", async () => {
    expect(await offered("a.md", "  > $$in")).toMatchObject({
      "info block": {
        range: range(0, 6, 8),
        newText: "info(${1:title})*\n  > ${2}\n  > *end\\$\\$${0}",
      },
      "badge inline": { newText: "badge(${1|good,a\\,b \\\\\\| c|} | ${2:text})\\$\\$${0}" },
    });
    expect(await offered("a.yume", "😀 $$badge(g")).toMatchObject({
      "good tone": { range: range(0, 11, 12), newText: "good" },
    });
  });

  test("suits an editor that indents snippets, and one that has none", async () => {
    const indenting = {
      textDocument: { completion: { completionItem: { snippetSupport: true } } },
    };
    expect((await offered("a.md", "  > $$", indenting))["center block"].newText).toBe(
      "center()*\n> ${1}\n> *end\\$\\$${0}",
    );
    expect((await offered("a.md", "$$", {}))["link inline"].newText).toBe("link(url | text)$$");
  });
});

test("hover, signature help and matches", async () => {
  const server = await startServer({ "yume.config.mjs": BADGE });
  const file = server.open("a.md", "\r\n😀 $$badge(good | a)$$");
  expect(await file.ask("hover", at(1, 6))).toEqual({
    range: range(1, 3, 11),
    contents: {
      kind: "markdown",
      value: [
        "    $$badge(tone | text)$$",
        "A \\*label\\* \\[x\\](command:y) \\<b\\>",
        "tone: Its colour. (required; one of good, a,b | c)",
      ].join("\n\n"),
    },
  });
  expect(await file.ask("signatureHelp", at(1, 18))).toMatchObject({
    signatures: [
      { label: "$$badge(tone | text)$$", parameters: [{ label: [8, 12] }, { label: [15, 19] }] },
    ],
    activeParameter: 1,
  });
  expect(await file.ask("documentHighlight", at(1, 3))).toEqual([
    { range: range(1, 3, 11) },
    { range: range(1, 19, 22) },
  ]);
});

test("outline, folds and tokens, with a prefix of one's own", async () => {
  const files = { "yume.config.mjs": `export default { syntax: { tagPrefix: "@@" } };` };
  const text = "# 😀 A\r\n@@info(😀)*\r\n`@@bold(b)@@`\r\n*end@@\r\n";
  const server = await startServer(files);
  const file = server.open("untitled:1", text, "markdown");
  expect(await file.ask("documentSymbol")).toMatchObject([
    {
      name: "😀 A",
      range: range(0, 0, 6, 3),
      children: [{ name: "info", detail: "😀", selectionRange: range(1, 0, 7) }],
    },
  ]);
  expect(await file.ask("foldingRange")).toEqual([
    { startLine: 0, endLine: 3 },
    { startLine: 1, endLine: 2 },
  ]);

  const { tokenTypes } = server.capabilities.semanticTokensProvider.legend;
  const shown = ({ data }) =>
    Array.from({ length: data.length / 5 }, (_, i) =>
      [...data.slice(5 * i, 5 * i + 3), tokenTypes[data[5 * i + 3]]].join(" "),
    );
  expect(shown(await file.ask("semanticTokens/full"))).toEqual([
    ...["1 0 2 macro", "0 2 4 function", "0 4 1 operator", "0 3 1 operator", "0 1 1 operator"],
    ...["2 0 1 operator", "0 1 3 keyword", "0 3 2 macro"],
  ]);
  expect(shown(await file.ask("semanticTokens/range", { range: range(2, 0, 1, 3) }))).toEqual([
    "3 0 1 operator",
  ]);

  const plain = (await startServer(files, { capabilities: {} })).open("a.md", text);
  expect(await plain.ask("documentSymbol")).toMatchObject([
    { name: "😀 A" },
    { name: "info", containerName: "😀 A" },
  ]);
});

test("ends as the protocol says, or when its input does", async () => {
  const server = await startServer({}, { args: [`--clientProcessId=${process.pid}`] });
  await server.connection.sendRequest("shutdown");
  await server.connection.sendNotification("exit");
  expect(await server.exited).toEqual([0, null]);
  expect(node([bin, "lsp", "--stdio"], { input: "" })).toEqual({
    status: 1,
    stdout: "",
    stderr: "",
  });
});

test("no other command loads the protocol's library", () => {
  const probe = `process.on("exit", () => console.error(
    Object.keys(require.cache).some((path) => path.includes("vscode-languageserver"))))`;
  const preload = `data:text/javascript,${encodeURIComponent(
    `import { createRequire } from "node:module"; const require = createRequire(process.execPath); ${probe}`,
  )}`;
  const loads = (...args) => node(["--import", preload, bin, ...args], { input: "" }).stderr;
  expect([loads("lint", "-"), loads("lsp")]).toEqual(["false\n", "true\n"]);
});

test("refuses a request before initialize, a second initialize, and all after shutdown", async () => {
  const hover = { textDocument: { uri: "file:///a.md" }, position: { line: 0, character: 0 } };
  const codeOf = (request) =>
    request.then(
      () => "answered",
      ({ code }) => code,
    );
  const { connection, exited } = await startServer(
    {},
    {
      async beforeInitialize(early) {
        expect(await codeOf(early.sendRequest("textDocument/hover", hover))).toBe(-32002);
        expect(await codeOf(early.sendRequest("shutdown"))).toBe(-32002);
      },
    },
  );
  expect(await codeOf(connection.sendRequest("initialize", { capabilities: {} }))).toBe(-32600);
  expect(await codeOf(connection.sendRequest("textDocument/hover", hover))).toBe("answered");
  await connection.sendRequest("shutdown");
  expect(await codeOf(connection.sendRequest("textDocument/hover", hover))).toBe(-32600);
  await connection.sendNotification("exit");
  expect((await exited)[0]).toBe(0);
});

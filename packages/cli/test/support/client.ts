import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { bin, createFolder } from "./command";

const CAPABLE = {
  workspace: { workspaceFolders: true, semanticTokens: { refreshSupport: true } },
  textDocument: {
    completion: {
      completionItem: { snippetSupport: true, insertTextModeSupport: { valueSet: [1, 2] } },
    },
    hover: { contentFormat: ["markdown"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
  },
};

export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 20 });

export const range = (line, from, to = from, endLine = line) => ({
  start: { line, character: from },
  end: { line: endLine, character: to },
});

/** Starts `yume lsp` in a new folder, for the current test. */
export async function startServer(files = {}, { args = [], beforeInitialize, ...initialize } = {}) {
  const folder = createFolder(files);
  const child = spawn(process.execPath, [bin, "lsp", "--stdio", ...args], { cwd: folder.path() });
  onTestFinished(() => void child.kill());
  const exited = once(child, "exit");
  const connection = createProtocolConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const heard = { published: [], messages: [], refreshes: 0, stderr: "" };
  child.stderr.on("data", (chunk) => (heard.stderr += chunk));
  connection.onNotification(
    "textDocument/publishDiagnostics",
    (each) => void heard.published.push(each),
  );
  connection.onNotification(
    "window/showMessage",
    ({ message }) => void heard.messages.push(message),
  );
  connection.onRequest("workspace/semanticTokens/refresh", () => void heard.refreshes++);
  connection.onRequest("client/registerCapability", () => null);
  connection.listen();
  await beforeInitialize?.(connection);

  const uriOf = (name) => (name.includes(":") ? name : pathToFileURL(folder.path(name)).href);
  const { capabilities } = await connection.sendRequest("initialize", {
    processId: null,
    rootUri: uriOf("."),
    capabilities: CAPABLE,
    ...initialize,
  });
  await connection.sendNotification("initialized", {});

  function open(name, text = folder.read(name), languageId = "") {
    const uri = uriOf(name);
    let version = 1;
    const notify = (method, params) =>
      connection.sendNotification(`textDocument/${method}`, params);
    const published = () => heard.published.filter((each) => each.uri === uri);
    void notify("didOpen", { textDocument: { uri, languageId, version, text } });
    return {
      uri,
      published,
      change: (range, text) =>
        notify("didChange", {
          textDocument: { uri, version: ++version },
          contentChanges: [{ range, text }],
        }),
      close: () => notify("didClose", { textDocument: { uri } }),
      ask: (method, params = {}) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params }),
      /** The latest, once they are of the text as it is now. */
      async diagnostics() {
        await eventually(() => published().at(-1)?.version).toBe(version);
        return published().at(-1).diagnostics;
      },
      messages: () =>
        published()
          .at(-1)
          ?.diagnostics.map(({ message }) => message),
    };
  }
  return { ...folder, child, exited, connection, capabilities, heard, uriOf, open };
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { DocumentKind } from "@yume-dsl/language-service";
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { BIN } from "./command";

/** Makes the server print the size of its heap when it gets a signal. */
const HEAP_PROBE = `process.on("SIGUSR2", () => { gc(); console.error(process.memoryUsage().heapUsed); })`;

/** `yume lsp`, with one text open. */
export interface Server {
  /** How many times it has published diagnostics. */
  readonly answers: number;
  /** Replaces so many characters at an offset. */
  edit(offset: number, length: number, text: string): void;
  /** Waits for the diagnostics of the last edit. */
  answer(): Promise<void>;
  /** Has the rules run now, with no wait for a burst to end. */
  askForActions(): Promise<unknown>;
  heapUsed(): Promise<number>;
  stop(): void;
}

export async function startServer(source: string, kind: DocumentKind): Promise<Server> {
  const cwd = mkdtempSync(join(tmpdir(), "yume-bench-"));
  const flags = ["--expose-gc", "--import", `data:text/javascript,${HEAP_PROBE}`];
  const child = spawn(process.execPath, [...flags, BIN, "lsp", "--stdio"], { cwd });
  const connection = createProtocolConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const uri = pathToFileURL(join(cwd, "text")).href;
  const document = TextDocument.create(uri, kind, 1, source);
  let [answers, answered] = [0, 0];
  let onAnswer = (): void => {};
  connection.onNotification(
    "textDocument/publishDiagnostics",
    ({ version }: { version: number }) => {
      [answers, answered] = [answers + 1, version];
      onAnswer();
    },
  );
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  const textDocument = { uri, languageId: kind, version: 1, text: source };
  await connection.sendNotification("textDocument/didOpen", { textDocument });

  const start = { line: 0, character: 0 };
  const server: Server = {
    get answers() {
      return answers;
    },
    edit(offset, length, text) {
      const range = {
        start: document.positionAt(offset),
        end: document.positionAt(offset + length),
      };
      const [contentChanges, version] = [[{ range, text }], document.version + 1];
      TextDocument.update(document, contentChanges, version);
      void connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges,
      });
    },
    async answer() {
      while (answered < document.version)
        await new Promise<void>((resolve) => (onAnswer = resolve));
    },
    askForActions: () =>
      connection.sendRequest("textDocument/codeAction", {
        textDocument: { uri },
        range: { start, end: start },
        context: { diagnostics: [], only: ["quickfix"] },
      }),
    async heapUsed() {
      child.kill("SIGUSR2");
      return Number(await once(child.stderr, "data"));
    },
    stop() {
      connection.dispose();
      child.kill();
      rmSync(cwd, { recursive: true });
    },
  };
  await server.answer();
  return server;
}

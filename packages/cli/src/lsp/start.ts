import { Writable } from "node:stream";
import {
  type Connection,
  createConnection,
  type InitializeParams,
  type InitializeResult,
  MessageType,
  ShowMessageNotification,
  StreamMessageWriter,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../package.json";
import { Projects } from "../config/projects";
import { describeThrown } from "../errors";
import { printableLine } from "../printable";
import { Publisher } from "./diagnostics";
import { addFeatures } from "./features";
import { Files, pathOf } from "./files";
import { lifecycleOf } from "./lifecycle";

/** The options of `startLanguageServer`. */
export interface ServerOptions {
  /**
   * The path of a config to use for every file. Default: the config that is nearest to each file.
   */
  config?: string | undefined;
}

/** What a config prints would break the protocol, so from here on it goes to standard error. */
function takeStandardOutput(): Writable {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  // The editor has gone, and the end of standard input follows.
  stdout.on("error", () => {});
  return new Writable({
    write: (chunk: Buffer, _encoding, done) => void write(chunk, () => done()),
  });
}

const pathsOf = (folders: { uri: string }[]): string[] =>
  folders.flatMap(({ uri }) => pathOf(uri) ?? []);

function initialize(
  connection: Connection,
  texts: TextDocuments<TextDocument>,
  { capabilities: client, initializationOptions, workspaceFolders, rootUri }: InitializeParams,
  { config }: ServerOptions,
): InitializeResult {
  const ignore = (): void => {};
  const showError = (message: string): void => {
    const params = { type: MessageType.Error, message: `yume: ${printableLine(message)}` } as const;
    connection.sendNotification(ShowMessageNotification.type, params).catch(ignore);
  };
  function renewAll(): void {
    files.forgetProjects();
    for (const text of texts.all()) publisher.schedule(text);
    const { semanticTokens, foldingRange } = client.workspace ?? {};
    if (semanticTokens?.refreshSupport)
      Promise.resolve(connection.languages.semanticTokens.refresh()).catch(ignore);
    if (foldingRange?.refreshSupport) connection.languages.foldingRange.refresh().catch(ignore);
  }

  // A value that was meant as "no" must not run code.
  const { runConfig = true } = (initializationOptions ?? {}) as { runConfig?: unknown };
  const runsConfig = runConfig === true;
  const projects = new Projects({ runsConfig, config, onChange: renewAll, onFailure: showError });
  const files = new Files(projects);
  files.roots = pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
  const publisher = new Publisher(connection, files, showError);

  texts.onDidChangeContent(({ document }) => publisher.schedule(document));
  texts.onDidClose(({ document: { uri } }) => {
    files.close(uri);
    publisher.clear(uri);
  });
  connection.onDidChangeWatchedFiles(() => projects.refresh());
  connection.onInitialized(() => {
    if (!client.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const gone = pathsOf(removed);
      files.roots = [...files.roots.filter((root) => !gone.includes(root)), ...pathsOf(added)];
      renewAll();
    });
  });

  const features = addFeatures(connection, client, (uri) => {
    const text = texts.get(uri);
    return text && files.of(text);
  });
  return {
    serverInfo: { name: "yume", version },
    capabilities: {
      ...features,
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    },
  };
}

/**
 * Starts the language server, as `yume lsp` does. The server takes over standard input and output,
 * and ends the process when it exits.
 */
export function startLanguageServer(options: ServerOptions = {}): void {
  const writer = new StreamMessageWriter(takeStandardOutput());
  // Given a stream for its input, the library ends the process with it. Its types want two streams.
  const connection = createConnection(process.stdin, writer as unknown as Writable, {
    messageStrategy: lifecycleOf(writer),
  });
  // A config may leave work behind that fails later.
  process.on("uncaughtException", (error) => connection.console.error(describeThrown(error)));
  const texts = new TextDocuments(TextDocument);
  connection.onInitialize((params) => initialize(connection, texts, params, options));
  texts.listen(connection);
  connection.listen();
}

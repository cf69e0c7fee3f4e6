import { type ExtensionContext, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

const DOCUMENTS = ["yume", "markdown"].flatMap((language) =>
  ["file", "untitled"].map((scheme) => ({ language, scheme })),
);

/** Runs the server, and runs it again once the workspace is trusted. */
export function startClient(context: ExtensionContext): LanguageClient {
  const client = new LanguageClient(
    "yume",
    "Yume",
    { module: context.asAbsolutePath("server.cjs"), transport: TransportKind.stdio },
    {
      documentSelector: DOCUMENTS,
      initializationOptions: () => ({ runConfig: workspace.isTrusted }),
    },
  );
  // The client shows its own failures.
  const started = client.start().catch(() => {});
  context.subscriptions.push(
    workspace.onDidGrantWorkspaceTrust(() => started.then(() => client.restart())),
  );
  return client;
}

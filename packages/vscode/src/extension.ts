import type { ExtensionContext } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { startClient } from "./client";
import { type Host, Preview } from "./preview";

let client: LanguageClient | undefined;

export function activate(context: ExtensionContext): {
  extendMarkdownIt(md: Host): Host;
} {
  client = startClient(context);
  const preview = new Preview();
  context.subscriptions.push(preview);
  return { extendMarkdownIt: (md) => preview.extend(md) };
}

export const deactivate = (): Promise<void> | undefined => client?.stop();

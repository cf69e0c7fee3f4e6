// Each request, and the question to the service that answers it.

import { DEFAULT_SYNTAX } from "@yume-dsl/rich-text";
import type {
  ClientCapabilities,
  Connection,
  ServerCapabilities,
  TextDocumentIdentifier,
} from "vscode-languageserver";
import { ACTION_KINDS, codeActions } from "./actions";
import { COMPLETION_TRIGGERS, completions } from "./completion";
import { offsetsIn, type OpenFile, rangeIn } from "./files";
import { hover, signatureHelp } from "./help";
import { foldingRanges, LEGEND, semanticTokens, symbols } from "./structure";

export function addFeatures(
  connection: Connection,
  client: ClientCapabilities,
  fileOf: (uri: string) => Promise<OpenFile> | undefined,
): ServerCapabilities {
  const answer =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      ask: (file: OpenFile, params: Params) => Result,
    ) =>
    async (params: Params): Promise<Result | null> => {
      const file = await fileOf(params.textDocument.uri);
      return file ? ask(file, params) : null;
    };

  connection.onCodeAction(answer((file, params) => codeActions(file, params, client)));
  connection.onCompletion(answer((file, { position }) => completions(file, position, client)));
  connection.onHover(answer((file, { position }) => hover(file, position, client)));
  connection.onSignatureHelp(answer((file, { position }) => signatureHelp(file, position, client)));
  connection.onDocumentSymbol(answer((file) => symbols(file, client)));
  connection.onFoldingRanges(answer(foldingRanges));
  connection.onDocumentHighlight(
    answer((file, { position }) =>
      file.document
        .matchesAt(file.text.offsetAt(position))
        .map((each) => ({ range: rangeIn(file, each) })),
    ),
  );
  const tokens = connection.languages.semanticTokens;
  tokens.on(answer((file) => semanticTokens(file)));
  tokens.onRange(answer((file, { range }) => semanticTokens(file, offsetsIn(file, range))));

  const { tagOpen, tagDivider } = DEFAULT_SYNTAX;
  return {
    codeActionProvider: { codeActionKinds: ACTION_KINDS },
    completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
    hoverProvider: true,
    signatureHelpProvider: { triggerCharacters: [tagOpen, tagDivider] },
    documentSymbolProvider: { label: "Yume" },
    foldingRangeProvider: true,
    documentHighlightProvider: true,
    semanticTokensProvider: { legend: LEGEND, full: true, range: true },
  };
}

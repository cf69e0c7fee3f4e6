import type { OutlineItem, Range, SemanticToken } from "@yume-dsl/language-service";
import {
  type ClientCapabilities,
  type DocumentSymbol,
  type FoldingRange,
  type SemanticTokens,
  SemanticTokensBuilder,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver";
import { type OpenFile, rangeIn } from "./files";

const SYMBOL_KINDS = {
  heading: SymbolKind.String,
  block: SymbolKind.Namespace,
  raw: SymbolKind.Object,
};

export function symbols(
  file: OpenFile,
  client: ClientCapabilities,
): DocumentSymbol[] | SymbolInformation[] {
  const symbolOf = (item: OutlineItem): DocumentSymbol => ({
    name: item.name,
    detail: item.detail,
    kind: SYMBOL_KINDS[item.kind],
    range: rangeIn(file, item),
    selectionRange: rangeIn(file, item.selection),
    children: item.children.map(symbolOf),
  });
  const flattened = (list: DocumentSymbol[], containerName?: string): SymbolInformation[] =>
    list.flatMap(({ name, kind, range, children }) => [
      { name, kind, containerName, location: { uri: file.text.uri, range } },
      ...flattened(children!, name),
    ]);
  const tree = file.document.outline().map(symbolOf);
  return client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
    ? tree
    : flattened(tree);
}

export const foldingRanges = (file: OpenFile): FoldingRange[] =>
  file.document.folds().map((fold) => {
    const { start, end } = rangeIn(file, fold);
    return { startLine: start.line, endLine: end.line };
  });

/** Every theme knows these. The text in a tag has none, so it keeps the colours of its own language. */
const TOKEN_TYPES: Partial<Record<SemanticToken["role"], string>> = {
  tagName: "function",
  punct: "macro",
  end: "keyword",
  bracket: "operator",
  separator: "operator",
  operator: "operator",
  escape: "regexp",
};

export const LEGEND = { tokenTypes: [...new Set(Object.values(TOKEN_TYPES))], tokenModifiers: [] };

export function semanticTokens(file: OpenFile, range?: Range): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { start, end, role } of file.document.tokensIn(range)) {
    const type = TOKEN_TYPES[role];
    if (!type) continue;
    const { line, character } = file.text.positionAt(start);
    builder.push(line, character, end - start, LEGEND.tokenTypes.indexOf(type), 0);
  }
  return { data: builder.build().data };
}

import type { Completion } from "@yume-dsl/language-service";
import {
  type ClientCapabilities,
  type CompletionItem,
  CompletionItemKind,
  InsertTextFormat,
  InsertTextMode,
  type Position,
} from "vscode-languageserver";
import { type OpenFile, rangeIn } from "./files";

/** They are named before any config is known, so they are all that a prefix or divider may end in. */
export const COMPLETION_TRIGGERS = [..." !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"];

const ITEM_KINDS: Record<Completion["kind"], CompletionItemKind> = {
  tag: CompletionItemKind.Snippet,
  formula: CompletionItemKind.Snippet,
  attribute: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
};

const escaped = (text: string, special: RegExp): string => text.replace(special, "\\$&");

function asSnippet(snippet: Completion["snippet"]): string {
  const fields = snippet.filter((part) => typeof part !== "string");
  const written = snippet.map((part) => {
    if (typeof part === "string") return escaped(part, /[$}\\]/g);
    const stop = part === fields.at(-1) ? 0 : fields.indexOf(part) + 1;
    const choices = part.choices?.map((choice) => escaped(choice, /[,|\\]/g));
    if (choices) return `\${${stop}|${choices.join(",")}|}`;
    return part.placeholder ? `\${${stop}:${escaped(part.placeholder, /[$}\\]/g)}}` : `\${${stop}}`;
  });
  return written.join("");
}

const asPlainText = (snippet: Completion["snippet"]): string =>
  snippet.map((part) => (typeof part === "string" ? part : part.placeholder)).join("");

export function completions(
  file: OpenFile,
  position: Position,
  client: ClientCapabilities,
): CompletionItem[] | null {
  const found = file.document.completionsAt(file.text.offsetAt(position));
  if (!found) return null;
  const { snippetSupport, insertTextModeSupport, labelDetailsSupport } =
    client.textDocument?.completion?.completionItem ?? {};
  const range = rangeIn(file, found);

  // An editor that cannot be told otherwise indents a snippet's lines like its first.
  const indents = snippetSupport && !insertTextModeSupport?.valueSet.includes(InsertTextMode.asIs);
  const line = file.text.getText({ start: { ...position, character: 0 }, end: position });
  const indentation = indents ? /^[ \t]*/.exec(line)![0] : "";

  return found.items.map(({ label, kind, detail, description, snippet }, index) => {
    const text = (snippetSupport ? asSnippet : asPlainText)(snippet);
    return {
      label,
      kind: ITEM_KINDS[kind],
      detail,
      labelDetails: labelDetailsSupport ? { description: detail } : undefined,
      documentation: description,
      sortText: String(index).padStart(6, "0"),
      insertTextFormat: snippetSupport ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      insertTextMode: indents ? undefined : InsertTextMode.asIs,
      textEdit: { range, newText: text.replaceAll(`\n${indentation}`, "\n") },
    };
  });
}

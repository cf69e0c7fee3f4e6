import type { TextChange } from "@yume-dsl/language-service";
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { diagnosticIn } from "./diagnostics";
import { offsetsIn, type OpenFile, rangeIn } from "./files";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.yume`;

export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];

export function codeActions(
  file: OpenFile,
  { range, context: { only, triggerKind } }: CodeActionParams,
  client: ClientCapabilities,
): CodeAction[] {
  if (file.isIgnored || !file.mayBeFixed) return [];
  const { uri, version } = file.text;
  const isAsked = (kind: string): boolean =>
    !only || only.some((asked) => asked === "" || `${kind}.`.startsWith(`${asked}.`));

  function editOf(changes: TextChange[]): WorkspaceEdit {
    const edits = changes.map((change) => ({ range: rangeIn(file, change), newText: change.text }));
    // With a version, the editor refuses an edit that typing has made wrong.
    return client.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }

  const found = isAsked(CodeActionKind.QuickFix)
    ? file.document.actionsIn(offsetsIn(file, range))
    : [];
  const actions = found.map(({ title, kind, diagnostic, changes }): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    isPreferred: kind === "fix",
    diagnostics: [diagnosticIn(file, diagnostic)],
    edit: editOf(changes),
  }));

  // Editors ask by themselves at each move of the cursor, and show only quick fixes then.
  const isAtCursor = only ? !isAsked(FIX_ALL) : triggerKind === CodeActionTriggerKind.Automatic;
  if (isAtCursor && !found.some(({ kind }) => kind === "fix")) return actions;
  const changes = file.document.fixAll();
  if (changes.length === 0) return actions;
  const kind = isAtCursor ? CodeActionKind.QuickFix : FIX_ALL;
  return [...actions, { title: "Fix all auto-fixable problems", kind, edit: editOf(changes) }];
}

import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
} from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import {
  createTagNameConfig,
  parseStructural,
  resolveSyntax,
  type StructuralParseOptions,
  type TagForm,
} from "@yume-dsl/rich-text";
import { nodeAtOffset } from "@yume-dsl/token-walker";
import { editorOptions } from "./options";
import { proseTreeOf } from "./prose-tree";
import { insertTag, partsOf } from "./snippets";

const FORMS: readonly TagForm[] = ["inline", "block", "raw"];

/** The parser knows which forms a name has, so it is shown each of them. */
function formsOf(name: string, options: StructuralParseOptions): TagForm[] {
  const syntax = resolveSyntax(options.syntax);
  return FORMS.filter((form) => {
    const sample = syntax.tagPrefix + name + partsOf(form, syntax).join(" ");
    return parseStructural(sample, options)[0].type === form;
  });
}

/** Whether the prefix at an offset may start a tag: it is no part of a closer, raw body or code. */
function mayStartTag(state: EditorState, offset: number, prefix: string): boolean {
  const { prose, tree } = proseTreeOf(state);
  const at = prose.fromSource(offset);
  if (!prose.text.startsWith(prefix, at)) return false;
  const node = nodeAtOffset(tree, at);
  return node?.type === "text" || node?.position!.start.offset === at;
}

function completeTag({ state, pos }: CompletionContext): CompletionResult | null {
  const { parseOptions } = state.facet(editorOptions).config;
  const syntax = resolveSyntax(parseOptions.syntax);
  const { isTagChar } = createTagNameConfig(parseOptions.tagName);
  const { text, from: lineStart } = state.doc.lineAt(pos);
  const follows = (token: string, column: number): boolean => text.endsWith(token, column);

  let start = pos - lineStart;
  while (!follows(syntax.tagPrefix, start)) {
    if (start === 0 || !isTagChar(text[--start])) return null;
  }
  const from = lineStart + start;
  // Even a stray closer was meant as one, and Enter after it must not pick a name.
  const closers = [syntax.endTag, syntax.rawClose, syntax.blockClose];
  if (from === pos && closers.some((closer) => follows(closer, start))) return null;
  if (!mayStartTag(state, from - syntax.tagPrefix.length, syntax.tagPrefix)) return null;

  let end = pos - lineStart;
  while (end < text.length && isTagChar(text[end])) end++;
  const hasArguments = text.startsWith(syntax.tagOpen, end);

  const options = Object.keys(parseOptions.handlers ?? {}).flatMap((label): Completion[] => {
    const forms = formsOf(label, parseOptions);
    if (hasArguments && forms.length > 0) {
      const rest = lineStart + end - pos;
      const apply: Completion["apply"] = (view, _completion, from, to) =>
        view.dispatch(insertCompletionText(view.state, label, from, to + rest));
      return [{ label, detail: forms.join(", "), apply }];
    }
    return forms.map((form) => ({ label, detail: form, apply: insertTag(form, syntax) }));
  });
  return { from, options, validFor: (typed) => typed.split("").every((char) => isTagChar(char)) };
}

const languageData = [{ autocomplete: completeTag }];

/** Offers the names of tags after the prefix. */
export const completion: Extension = [
  autocompletion({ icons: false }),
  EditorState.languageData.of(() => languageData),
];

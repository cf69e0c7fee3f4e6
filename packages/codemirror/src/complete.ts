import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import { documentIn } from "./document";
import { insertSnippet } from "./snippets";

/** While these are typed the list is only filtered. Anything else has the service asked again. */
const PLAIN_WORD = /^[\w-]*$/;

function complete({ state, pos }: CompletionContext): CompletionResult | null {
  const found = documentIn(state).completionsAt(pos);
  if (!found) return null;
  // What follows the cursor is replaced too, but takes no part in the filtering.
  const rest = found.end - pos;
  const options = found.items.map(
    ({ label, kind, detail, description, snippet, isChild }): Completion => ({
      label,
      detail,
      info: description,
      type: kind === "value" ? "enum" : kind === "attribute" ? "property" : "keyword",
      boost: kind === "formula" ? 2 : Number(isChild ?? false),
      apply: (view, picked, from, to) => insertSnippet(snippet, view, picked, from, to + rest),
    }),
  );
  return { from: found.start, options, validFor: PLAIN_WORD };
}

const languageData = [{ autocomplete: complete }];

/** Offers tags after the prefix, the names of attributes, and the allowed values of an argument. */
export const completion: Extension = [
  autocompletion(),
  EditorState.languageData.of(() => languageData),
];

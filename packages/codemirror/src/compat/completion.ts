import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippet,
} from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import { tagNameAround } from "@yume-dsl/language-service";
import {
  createSyntax,
  createTagNameConfig,
  type SyntaxInput,
  type TagNameConfig,
} from "@yume-dsl/rich-text";

/**
 * One tag to offer as a completion. All fields except `template` have the same meaning as in
 * CodeMirror.
 */
export interface TagCompletion extends Pick<
  Completion,
  "label" | "detail" | "info" | "type" | "boost"
> {
  /**
   * A CodeMirror snippet to insert instead of the label. It may include or omit the tag prefix.
   * Default: none.
   */
  template?: string;
}

/** The options of `yumeCompletion`. */
export interface CompletionOptions {
  /**
   * The completions to offer, or a function that returns them. The function is called each time the
   * list opens.
   */
  completions: readonly TagCompletion[] | (() => readonly TagCompletion[]);
  /** The delimiters, as in the parser. Default: `DEFAULT_SYNTAX`. */
  syntax?: Partial<SyntaxInput>;
  /** The rules for which characters a tag name may contain. Default: `DEFAULT_TAG_NAME`. */
  tagName?: Partial<TagNameConfig>;
  /**
   * Whether the list opens while the user types. If `false`, it opens only on request.
   * Default: `true`.
   */
  activateOnTyping?: boolean;
}

/** Returns an extension that offers your own list of completions after the tag prefix. */
export function yumeCompletion(options: CompletionOptions): Extension {
  const { completions, activateOnTyping = true } = options;
  if (typeof completions !== "function" && !Array.isArray(completions)) {
    throw new TypeError("completions must be a list, or a function that returns one");
  }
  const syntax = createSyntax(options.syntax);
  const { isTagChar } = createTagNameConfig(options.tagName);

  function optionOf({ template, ...shown }: TagCompletion): Completion {
    const text = template ?? shown.label;
    const rest = text.startsWith(syntax.tagPrefix) ? text.slice(syntax.tagPrefix.length) : text;
    return { ...shown, apply: template === undefined ? rest : snippet(rest) };
  }

  function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
    if (!explicit && !activateOnTyping) return null;
    const line = state.doc.lineAt(pos);
    const name = tagNameAround(line.text, pos - line.from, { syntax, isTagChar });
    if (!name) return null;
    return {
      from: line.from + name.start,
      options: (typeof completions === "function" ? completions() : completions).map(optionOf),
      validFor: (typed) => typed.split("").every((character) => isTagChar(character)),
    };
  }

  const languageData = [{ autocomplete: complete }];
  return [autocompletion(), EditorState.languageData.of(() => languageData)];
}

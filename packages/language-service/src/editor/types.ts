import type { TagForm } from "@yume-dsl/rich-text";
import type { HighlightColors } from "@yume-dsl/shiki-highlight";
import type { Diagnostic } from "@yume-dsl/token-walker";
import type { TextChange } from "../lint/fix-document";
import type { LintResult } from "../lint/lint-document";
import type { Range } from "../ranges";

/**
 * One version of a text in an editor. The text is parsed once, when a method first needs the parse
 * result.
 */
export interface EditorDocument {
  readonly text: string;
  /**
   * Returns the next version of the document, which takes less time to parse. This version remains
   * usable.
   */
  update(text: string): EditorDocument;
  /** Returns the result of `lintDocument`, and also suggests the closers of unclosed tags. */
  lint(): LintResult;
  /** Works like `lint`, but omits the fixes, which need additional parses in Markdown. */
  diagnose(): LintResult;
  /** Returns the code actions for the diagnostics that touch a range. */
  actionsIn(range: Range): CodeAction[];
  /**
   * Returns the changes that produce the same text as `fixDocument`. They are in source order and
   * do not overlap.
   */
  fixAll(): TextChange[];
  /**
   * Returns the completions at the cursor: tags after the prefix, attribute names, or the allowed
   * values of the current argument.
   */
  completionsAt(offset: number): Completions | undefined;
  /**
   * Describes the character at an offset, if it belongs to a tag's delimiter, a param or an
   * attribute.
   */
  hoverAt(offset: number): Hover | undefined;
  /**
   * Returns the forms of the tag whose arguments contain the cursor, even if the tag is not closed
   * yet.
   */
  signaturesAt(offset: number): Signatures | undefined;
  /** Returns the ranges of all the delimiters of a tag, if the cursor touches one of them. */
  matchesAt(offset: number): Range[];
  /** Returns the tree of headings, raw tags and block tags, to a depth of 64 levels. */
  outline(): OutlineItem[];
  /**
   * Returns the ranges that can be folded, in source order. Each range begins and ends at the end
   * of a line.
   */
  folds(): Range[];
  /**
   * Returns the semantic tokens for the tags in a range, which is the whole text by default. The
   * tokens are in source order, and none spans more than one line.
   */
  tokensIn(range?: Range): SemanticToken[];
}

/** An action that an editor can offer for a diagnostic. */
export interface CodeAction {
  title: string;
  /**
   * The kind of action. A `"suggestion"` is a guess at what the author meant. `"disable"` inserts a
   * comment, so it is available only in Markdown.
   */
  kind: "fix" | "suggestion" | "disable";
  diagnostic: Diagnostic;
  changes: TextChange[];
}

/** A placeholder in a snippet, which the author fills in. */
export interface SnippetField {
  placeholder: string;
  /** The allowed values, as source text. */
  choices?: readonly string[];
}

/** One item that can be inserted at the cursor. */
export interface Completion {
  label: string;
  /**
   * The kind of item. Where the tag prefix can also open a formula, a `"formula"` item comes first
   * in the list. Keep that item first.
   */
  kind: "tag" | "attribute" | "value" | "formula";
  /**
   * Is `true` for a tag in the `childTags` of the tag around the cursor. These items come before
   * the other tags.
   */
  isChild?: true;
  /**
   * For a tag, its form. For an attribute, its type. For a value, the name of its param or
   * attribute.
   */
  detail: string;
  description?: string | undefined;
  /**
   * The text and the fields to insert. The cursor ends at the last field. Each LF is already
   * followed by the indentation and markers that the line needs, so do not indent the snippet.
   */
  snippet: (string | SnippetField)[];
}

/**
 * A list of completions, and the range on the cursor's line that each one replaces. The editor must
 * filter the list.
 */
export interface Completions extends Range {
  items: Completion[];
}

/** The plain text to show when the pointer is over a range. */
export interface Hover extends Range {
  /** The source of the tag in each of its forms, followed by the tag's `examples`. */
  usages: string[];
  paragraphs: string[];
}

/** The signature of a tag in one form. */
export interface Signature {
  form: TagForm;
  label: string;
  description: string | undefined;
  /** The range of each argument in `label`, with its description. */
  parameters: (Range & { description: string })[];
  /**
   * The index of the parameter at the cursor, or `undefined` if this form has no such parameter.
   */
  activeParameter: number | undefined;
}

/** The signatures of a tag, one for each form. */
export interface Signatures {
  signatures: Signature[];
  activeSignature: number;
}

/** An item of the outline: a heading with its section, or a tag with its body. */
export interface OutlineItem extends Range {
  kind: "heading" | "raw" | "block";
  /** The name to display, which is never empty. */
  name: string;
  /** For a tag, its arguments. */
  detail: string;
  /** The range of the heading itself, or of the tag's head, such as `$$info(`. */
  selection: Range;
  children: OutlineItem[];
}

/**
 * A part of a tag to highlight. Its role is the name of a colour in `@yume-dsl/shiki-highlight`.
 */
export interface SemanticToken extends Range {
  role: keyof HighlightColors;
}

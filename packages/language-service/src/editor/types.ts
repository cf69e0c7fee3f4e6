import type { TagForm } from "@yume-dsl/rich-text";
import type { HighlightColors } from "@yume-dsl/shiki-highlight";
import type { Diagnostic } from "@yume-dsl/token-walker";
import type { TextChange } from "../lint/fix-document";
import type { LintResult } from "../lint/lint-document";
import type { Range } from "../ranges";

/** One version of a text in an editor. It is read once, when the first question needs that. */
export interface EditorDocument {
  readonly text: string;
  /** The next version, which is read in less time. This one can still be asked. */
  update(text: string): EditorDocument;
  /** What `lintDocument` gives. */
  lint(): LintResult;
  /** The same without the fixes, which in Markdown take more readings. */
  diagnose(): LintResult;
  /** What can be done about the diagnostics that touch a range. */
  actionsIn(range: Range): CodeAction[];
  /** The changes that give the text of `fixDocument`, in order and clear of each other. */
  fixAll(): TextChange[];
  /** Tags after the prefix, names of attributes, or the allowed values of the argument at the cursor. */
  completionsAt(offset: number): Completions | undefined;
  /** Describes the tag whose delimiter, or the param or attribute whose text, is the character at an offset. */
  hoverAt(offset: number): Hover | undefined;
  /** The forms of the tag in whose arguments the cursor is, even if that is not closed yet. */
  signaturesAt(offset: number): Signatures | undefined;
  /** All the delimiters of a tag, if the cursor touches one of them. */
  matchesAt(offset: number): Range[];
  /** Headings, and raw and block tags, down to 64 levels. */
  outline(): OutlineItem[];
  /** What can be hidden, in order. Each begins and ends at the end of a line. */
  folds(): Range[];
  /** The parts of tags in a range, by default the whole text. They are in order, each on one line. */
  tokensIn(range?: Range): SemanticToken[];
}

/** One way to deal with a diagnostic. */
export interface CodeAction {
  title: string;
  /** A `"suggestion"` is a guess. `"disable"` writes a comment, so only Markdown has it. */
  kind: "fix" | "suggestion" | "disable";
  diagnostic: Diagnostic;
  changes: TextChange[];
}

/** A place in a snippet that the author fills in. */
export interface SnippetField {
  placeholder: string;
  /** The allowed values, as they are written. */
  choices?: readonly string[];
}

/** One thing that may be written at the cursor. */
export interface Completion {
  label: string;
  /** A `"formula"` comes first where the prefix opens one too. Keep it there. */
  kind: "tag" | "attribute" | "value" | "formula";
  /** Is set on the `childTags` of the tag around the cursor, which come next. */
  isChild?: true;
  /** The form of a tag, the type of an attribute, or the name of a value's param or attribute. */
  detail: string;
  description?: string | undefined;
  /**
   * Text and fields. The last field is where the cursor ends. After each LF comes all that the line
   * needs, so do not indent it.
   */
  snippet: (string | SnippetField)[];
}

/** Completions, and the text on the cursor's line that each replaces. The editor filters them. */
export interface Completions extends Range {
  items: Completion[];
}

/** Plain text about a range. */
export interface Hover extends Range {
  /** The tag as it is written, in each form, and then its `examples`. */
  usages: string[];
  paragraphs: string[];
}

/** A tag as it is written in one form. */
export interface Signature {
  form: TagForm;
  label: string;
  description: string | undefined;
  /** Where each argument stands in the label. */
  parameters: (Range & { description: string })[];
  /** The index of the one at the cursor, if the form has it. */
  activeParameter: number | undefined;
}

/** The forms of a tag. */
export interface Signatures {
  signatures: Signature[];
  activeSignature: number;
}

/** A heading with its section, or a tag with its body. */
export interface OutlineItem extends Range {
  kind: "heading" | "raw" | "block";
  /** Never empty. */
  name: string;
  /** The arguments of a tag. */
  detail: string;
  /** The heading itself, or the head of the tag. */
  selection: Range;
  children: OutlineItem[];
}

/** A part of a tag, named as its colour is in `@yume-dsl/shiki-highlight`. */
export interface SemanticToken extends Range {
  role: keyof HighlightColors;
}

import type { SyntaxInput, TagForm, TagNameConfig } from "@yume-dsl/syntax";
import type { PositionTracker } from "./position";
import type { CreateId, TagHandler } from "./token";

/** A form whose line breaks `blockTags` can trim. */
export type MultilineForm = TagForm;

/** A name, for all three forms; or a name with its `forms`, which default to raw and block. */
export type BlockTagInput = string | { tag: string; forms?: readonly MultilineForm[] };

/** Tells whether the line breaks around a tag are trimmed in a form. */
export interface BlockTagLookup {
  has(tag: string, form: MultilineForm): boolean;
}

/** The kinds of mistake that the parser reports. */
export type ErrorCode =
  | "DEPTH_LIMIT"
  | "UNEXPECTED_CLOSE"
  | "INLINE_NOT_CLOSED"
  | "SHORTHAND_NOT_CLOSED"
  | "BLOCK_NOT_CLOSED"
  | "BLOCK_CLOSE_MALFORMED"
  | "RAW_NOT_CLOSED"
  | "RAW_CLOSE_MALFORMED";

/** A mistake in a document. The parser keeps the broken part as text and goes on. */
export interface ParseError {
  code: ErrorCode;
  /** The place, the kind of mistake and the snippet, in one line. */
  message: string;
  line: number;
  column: number;
  /** The source around the mistake, which stands between `>>>` and `<<<`. */
  snippet: string;
}

/** The options that `parseRichText` and `parseStructural` share. */
export interface ParserBaseOptions {
  /** The tags, by name. Without it, `parseStructural` accepts every tag in every form. */
  handlers?: Record<string, TagHandler>;
  /** The forms to accept; the others stay text. Default: all three. */
  allowForms?: readonly TagForm[];
  /** Lets all inline tags, or the listed ones, go without a prefix inside arguments. */
  implicitInlineShorthand?: boolean | readonly string[];
  /** Lets spaces, tabs and U+3000 follow a body's opener or closer on its line. Default: `false`. */
  allowTrailingSpaces?: boolean;
  /** A tag inside this many others stays text. Default: 50. */
  depthLimit?: number;
  /** Delimiters to use in place of the default ones. */
  syntax?: Partial<SyntaxInput>;
  /** Rules for the characters of a tag name. */
  tagName?: Partial<TagNameConfig>;
  /** Where the text starts in a larger document. It is added to every offset. */
  baseOffset?: number;
  /** A tracker of that larger document, so that lines and columns refer to it too. */
  tracker?: PositionTracker;
}

/** The options of `parseStructural`. */
export interface StructuralParseOptions extends ParserBaseOptions {
  /** Gives every node a `position`. */
  trackPositions?: boolean;
}

/** The options of `parseRichText`, `stripRichText` and `createParser`. */
export interface ParseOptions extends ParserBaseOptions {
  /** Chooses ids. Default: `rt-0`, `rt-1`, … in order of creation. */
  createId?: CreateId;
  /**
   * Tags that lose one line break at each end of the body and one after the closer. A tag that is
   * not listed loses them in its raw and block forms.
   */
  blockTags?: readonly BlockTagInput[];
  /** Has no effect. */
  mode?: "render";
  /** Gets each mistake once. What it throws is ignored. */
  onError?: (error: ParseError) => void;
  /** Gives every token that the parser makes a `position`. */
  trackPositions?: boolean;
}

/** The options of a parser's `print`. */
export interface PrintOptions {
  /** The delimiters to write. */
  syntax?: Partial<SyntaxInput>;
}

/** The options of `printStructural`. */
export interface EscapingPrintOptions extends PrintOptions {
  /**
   * For a tree that was built by hand: escapes its text, and puts closers on lines of their own, so
   * that it reads back with the same tags and the same text. Default: `false`.
   */
  escape?: boolean;
}

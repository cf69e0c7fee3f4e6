import type { SyntaxInput, TagForm, TagNameConfig } from "@yume-dsl/syntax";
import type { PositionTracker } from "./position";
import type { CreateId, TagHandler } from "./token";

/** A tag form whose line breaks the `blockTags` option can trim. */
export type MultilineForm = TagForm;

/**
 * An entry of the `blockTags` option. A name alone applies to all three forms. An object applies to
 * the forms in its `forms`, which are raw and block by default.
 */
export type BlockTagInput = string | { tag: string; forms?: readonly MultilineForm[] };

/** Tells whether the line breaks around a tag are trimmed in a given form. */
export interface BlockTagLookup {
  has(tag: string, form: MultilineForm): boolean;
}

/** The kinds of error that the parser reports. */
export type ErrorCode =
  | "DEPTH_LIMIT"
  | "UNEXPECTED_CLOSE"
  | "INLINE_NOT_CLOSED"
  | "SHORTHAND_NOT_CLOSED"
  | "BLOCK_NOT_CLOSED"
  | "BLOCK_CLOSE_MALFORMED"
  | "RAW_NOT_CLOSED"
  | "RAW_CLOSE_MALFORMED";

/**
 * A syntax error in a document. The parser keeps the invalid markup as plain text and continues.
 */
export interface ParseError {
  code: ErrorCode;
  /** One line that contains the position, the kind of error and the snippet. */
  message: string;
  line: number;
  column: number;
  /** The source around the error. The error itself is between `>>>` and `<<<`. */
  snippet: string;
}

/** The options that `parseRichText` and `parseStructural` share. */
export interface ParserBaseOptions {
  /**
   * The tag handlers, by tag name. Without this option, `parseStructural` accepts every tag in
   * every form. Default: none.
   */
  handlers?: Record<string, TagHandler>;
  /**
   * The tag forms to accept. A tag in any other form stays plain text. `parseStructural` ignores
   * this option if there are no `handlers`. Default: all three forms.
   */
  allowForms?: readonly TagForm[];
  /**
   * Allows inline tags to be written without their prefix inside another tag's arguments. Pass
   * `true` for all registered inline tags, or a list of names. Default: `false`.
   */
  implicitInlineShorthand?: boolean | readonly string[];
  /**
   * Allows spaces, tabs and U+3000 after a body's opener or closer on the same line.
   * Default: `false`.
   */
  allowTrailingSpaces?: boolean;
  /**
   * The maximum nesting depth. A tag inside this many other tags stays plain text. Default: `50`.
   */
  depthLimit?: number;
  /** The delimiters to use in place of the default ones. Default: `DEFAULT_SYNTAX`. */
  syntax?: Partial<SyntaxInput>;
  /** The rules for which characters a tag name may contain. Default: `DEFAULT_TAG_NAME`. */
  tagName?: Partial<TagNameConfig>;
  /**
   * The offset at which the text starts in a larger document. It is added to every reported offset.
   * Default: `0`.
   */
  baseOffset?: number;
  /**
   * A position tracker for the larger document that the text is part of. With `trackPositions`,
   * lines and columns then refer to that document. Default: none.
   */
  tracker?: PositionTracker;
}

/** The options of `parseStructural`. */
export interface StructuralParseOptions extends ParserBaseOptions {
  /** Adds a `position` to every node. Default: `false`. */
  trackPositions?: boolean;
}

/** The options of `parseRichText`, `stripRichText` and `createParser`. */
export interface ParseOptions extends ParserBaseOptions {
  /** Returns the id for each new token. Default: `rt-0`, `rt-1` and so on, in order of creation. */
  createId?: CreateId;
  /**
   * The tags whose line breaks are trimmed, and in which forms. Trimming removes one line break at
   * each end of the body, and one after the closer. A tag that is not listed is trimmed in its raw
   * and block forms. Default: `[]`.
   */
  blockTags?: readonly BlockTagInput[];
  /** Has no effect, and is accepted only for compatibility. Default: none. */
  mode?: "render";
  /**
   * Is called once for each syntax error. Anything that this function throws is ignored.
   * Default: none.
   */
  onError?: (error: ParseError) => void;
  /** Adds a `position` to every token that the parser creates. Default: `false`. */
  trackPositions?: boolean;
}

/** The options of a parser's `print` method. */
export interface PrintOptions {
  /**
   * The delimiters to print. Default: the parser's own syntax in its `print` method, and
   * `DEFAULT_SYNTAX` in `printStructural`.
   */
  syntax?: Partial<SyntaxInput>;
}

/** The options of `printStructural`. */
export interface EscapingPrintOptions extends PrintOptions {
  /**
   * Escapes text and puts closers on their own lines, so that the output parses back to the same
   * tags and the same text. Use this for a tree that you built by hand. Default: `false`.
   */
  escape?: boolean;
}

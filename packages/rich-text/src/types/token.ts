import type { SyntaxConfig } from "@yume-dsl/syntax";
import type { SourceSpan } from "./position";

/**
 * The value that a handler returns: a token that has no id yet. It may have any additional fields.
 */
export interface TokenDraft {
  /** Is `"text"` for plain text. For a tag, the handler chooses the type. */
  type: string;
  /** The token's text, or its child tokens. */
  value: string | TextToken[];
  [key: string]: unknown;
}

/**
 * A piece of a parsed document, ready to render. It keeps every field that its handler returned.
 */
export interface TextToken {
  /** Is `"text"` for plain text. For a tag, the handler chooses the type. */
  type: string;
  /** The token's text, or its child tokens. */
  value: string | TextToken[];
  /** An id that is unique within one parse. */
  id: string;
  /** The token's location in the source. It is present only with `trackPositions`. */
  position?: SourceSpan;
  /** In a stream, is `true` for a tag whose end has not arrived yet. */
  pending?: boolean;
  [key: string]: unknown;
}

/** A token of one known type, with the additional fields of that type. */
export type NarrowToken<
  TType extends string,
  TExtra extends Record<string, unknown> = Record<never, never>,
> = TextToken & { type: TType } & TExtra;

/** A draft of one known type. Use it to type-check what a handler returns. */
export type NarrowDraft<
  TType extends string,
  TExtra extends Record<string, unknown> = Record<never, never>,
> = TokenDraft & { type: TType } & TExtra;

/** The union of `NarrowToken` types for a map from token types to their fields. */
export type NarrowTokenUnion<TMap extends Record<string, Record<string, unknown>>> = {
  [K in keyof TMap & string]: NarrowToken<K, TMap[K]>;
}[keyof TMap & string];

/** Returns the id for a new token. */
export type CreateId = (token: TokenDraft) => string;

/**
 * The syntax and the id generator of the parse that is running. A handler should pass this object
 * to the helper functions that it calls.
 */
export interface DslContext {
  syntax: SyntaxConfig;
  createId?: CreateId;
}

/**
 * Turns one tag into a token. The tag supports the forms that have a function here, and stays plain
 * text in any other form. A handler with no functions supports the inline form.
 */
export interface TagHandler {
  /**
   * Handles the inline form. It receives the arguments as tokens, whose text is not unescaped yet.
   * Default: none.
   */
  inline?: (tokens: TextToken[], ctx?: DslContext) => TokenDraft;
  /**
   * Handles the raw form. It receives the trimmed source of the arguments, and the body as a
   * string. Default: none.
   */
  raw?: (arg: string | undefined, content: string, ctx?: DslContext) => TokenDraft;
  /**
   * Handles the block form. It receives the trimmed source of the arguments, and the body as
   * tokens. Default: none.
   */
  block?: (arg: string | undefined, content: TextToken[], ctx?: DslContext) => TokenDraft;
}

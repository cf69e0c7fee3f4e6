import type { SyntaxConfig } from "@yume-dsl/syntax";
import type { SourceSpan } from "./position";

/** What a handler returns: a token that has no id yet. It may carry any other field. */
export interface TokenDraft {
  /** `"text"` for plain text; otherwise the handler's choice. */
  type: string;
  value: string | TextToken[];
  [key: string]: unknown;
}

/** A piece of a parsed document, ready to render. It keeps every field its handler gave it. */
export interface TextToken {
  /** `"text"` for plain text; otherwise the handler's choice. */
  type: string;
  value: string | TextToken[];
  /** Unique within a parse. */
  id: string;
  /** Present with `trackPositions`. */
  position?: SourceSpan;
  /** In a stream, marks a tag whose end has not arrived yet. */
  pending?: boolean;
  [key: string]: unknown;
}

/** A token of one known type, with that type's own fields. */
export type NarrowToken<
  TType extends string,
  TExtra extends Record<string, unknown> = Record<never, never>,
> = TextToken & { type: TType } & TExtra;

/** A draft of one known type, for checking what a handler returns. */
export type NarrowDraft<
  TType extends string,
  TExtra extends Record<string, unknown> = Record<never, never>,
> = TokenDraft & { type: TType } & TExtra;

/** The union of narrowed tokens for a map from type names to their fields. */
export type NarrowTokenUnion<TMap extends Record<string, Record<string, unknown>>> = {
  [K in keyof TMap & string]: NarrowToken<K, TMap[K]>;
}[keyof TMap & string];

/** Chooses the id of a new token. */
export type CreateId = (token: TokenDraft) => string;

/** The syntax and ids of the running parse. A handler passes it on to the helpers it calls. */
export interface DslContext {
  syntax: SyntaxConfig;
  createId?: CreateId;
}

/** Turns one tag into a token. The tag has the forms given here; any other form stays text. */
export interface TagHandler {
  /** Gets the arguments as tokens, with their escapes still as written. */
  inline?: (tokens: TextToken[], ctx?: DslContext) => TokenDraft;
  /** Gets the trimmed source of the arguments, and the body as a string. */
  raw?: (arg: string | undefined, content: string, ctx?: DslContext) => TokenDraft;
  /** Gets the trimmed source of the arguments, and the body as tokens. */
  block?: (arg: string | undefined, content: TextToken[], ctx?: DslContext) => TokenDraft;
}

import type { TextToken } from "../types/token";

/** The location of a visited token in the tree that was passed in. */
export interface TokenVisitContext {
  /** The token that contains this token, or `null` at the top level. */
  parent: TextToken | null;
  /** The nesting depth, which is 0 at the top level. */
  depth: number;
  /** The index of the token among its siblings. */
  index: number;
}

type Visit = (token: TextToken, ctx: TokenVisitContext) => void;

/** Either one function that is called for every token, or a map from token types to functions. */
export type WalkVisitor = Visit | Record<string, Visit>;

/** Returns the token or tokens that replace a token, or `null` to remove the token. */
export type MapVisitor = (
  token: TextToken,
  ctx: TokenVisitContext,
) => TextToken | TextToken[] | null;

type FilterVisitor<T extends TextToken> =
  | ((token: TextToken, ctx: TokenVisitContext) => boolean)
  | ((token: TextToken, ctx: TokenVisitContext) => token is T);

/** One list of siblings in a traversal. The chain of them stands in for the call stack. */
interface Level {
  outer: Level | undefined;
  parent: TextToken | null;
  tokens: readonly TextToken[];
  depth: number;
  next: number;
}

const levelOf = (
  tokens: readonly TextToken[],
  parent: TextToken | null = null,
  outer?: Level,
): Level => ({ outer, parent, tokens, depth: outer ? outer.depth + 1 : 0, next: 0 });

const contextOf = ({ parent, depth, next }: Level): TokenVisitContext => ({
  parent,
  depth,
  index: next - 1,
});

/** Visits every token in document order. A token is visited before its children. */
export function walkTokens(tokens: TextToken[], visitor: WalkVisitor): void {
  for (let level: Level | undefined = levelOf(tokens); level;) {
    if (level.next >= level.tokens.length) {
      level = level.outer;
      continue;
    }
    const token: TextToken = level.tokens[level.next++];
    if (typeof visitor === "function") visitor(token, contextOf(level));
    else if (Object.hasOwn(visitor, token.type)) visitor[token.type]?.(token, contextOf(level));
    if (Array.isArray(token.value)) level = levelOf(token.value, token, level);
  }
}

/**
 * Returns a new tree in which `visitor` has replaced each token. The visitor receives a token after
 * its children, which are already mapped.
 */
export function mapTokens(tokens: TextToken[], visitor: MapVisitor): TextToken[] {
  const results: TextToken[][] = [[]];
  for (let level = levelOf(tokens); ;) {
    let token: TextToken;
    if (level.next < level.tokens.length) {
      token = level.tokens[level.next++];
      if (Array.isArray(token.value)) {
        level = levelOf(token.value, token, level);
        results.push([]);
        continue;
      }
    } else if (level.outer) {
      token = { ...level.parent!, value: results.pop()! };
      level = level.outer;
    } else {
      return results[0];
    }
    const mapped = visitor(token, contextOf(level));
    const siblings = results[level.depth];
    if (Array.isArray(mapped)) for (const each of mapped) siblings.push(each);
    else if (mapped !== null) siblings.push(mapped);
  }
}

/** Returns a new tree without the tokens that `predicate` rejects, and without their children. */
export const filterTokens = <T extends TextToken = TextToken>(
  tokens: TextToken[],
  predicate: FilterVisitor<T>,
): T[] => mapTokens(tokens, (token, ctx) => (predicate(token, ctx) ? token : null)) as T[];

/** Returns all the text in a token or a list of tokens, joined into one string. */
export function extractText(input?: TextToken | TextToken[]): string {
  if (!input) return "";
  let text = "";
  for (let level: Level | undefined = levelOf(Array.isArray(input) ? input : [input]); level;) {
    if (level.next >= level.tokens.length) {
      level = level.outer;
      continue;
    }
    const { value }: TextToken = level.tokens[level.next++];
    if (typeof value === "string") text += value;
    else if (Array.isArray(value)) level = levelOf(value, null, level);
  }
  return text;
}

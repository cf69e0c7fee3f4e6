import { shared } from "../scope";
import { newDraft, newToken } from "../build/allocate";
import type { SourceSpan } from "../types/position";
import type { CreateId, DslContext, NarrowToken, TextToken, TokenDraft } from "../types/token";

/** Every parse counts from zero, so the first ids are spelt once and shared. */
const SHARED_ID_COUNT = 1 << 16;
const sharedIds: string[] = [];

function numberedId(number: number): string {
  if (number < sharedIds.length) return sharedIds[number];
  const id = `rt-${number}`;
  if (number === sharedIds.length && number < SHARED_ID_COUNT) sharedIds.push(id);
  return id;
}

export function createIdCounter(): CreateId {
  let count = 0;
  return () => numberedId(count++);
}

function idFor(draft: TokenDraft, ctx?: DslContext | CreateId): string {
  const createId =
    typeof ctx === "function" ? ctx : (ctx?.createId ?? shared.scope.context?.createId);
  return createId ? createId(draft) : numberedId(shared.looseTokenCount++);
}

export const isText = (token: TextToken): token is TextToken & { value: string } =>
  token.type === "text" && typeof token.value === "string";

/**
 * Creates a token from a draft. The id comes from `ctx`, or else from the parse that is running.
 */
export const createToken = (
  token: TokenDraft,
  position?: SourceSpan,
  ctx?: DslContext | CreateId,
): TextToken => newToken(token, idFor(token, ctx), position);

/** Creates a text token. The id comes from `ctx`, or else from the parse that is running. */
export const createTextToken = (value: string, ctx?: DslContext): TextToken =>
  createToken(newDraft("text", value), undefined, ctx);

/**
 * Creates a type guard that narrows a token by its `type`.
 *
 * @example
 * const is = createTokenGuard<{ link: { url: string } }>();
 * if (is(token, "link")) open(token.url);
 */
export const createTokenGuard =
  <TMap extends Record<string, Record<string, unknown>>>() =>
  <K extends keyof TMap & string>(token: TextToken, type: K): token is NarrowToken<K, TMap[K]> =>
    token.type === type;

/** A piece of the source that has a single style. */
export interface HighlightToken {
  content: string;
  /**
   * The colour of the text. It is absent for text outside any tag, which keeps the colour of its
   * surroundings.
   */
  color?: string;
  /** Is `"bold"` for tag names, and for all delimiters except parentheses. */
  fontStyle?: string;
}

/**
 * A list of tokens, in parts. V8 soon moves one long, growing array to the old generation, where it
 * keeps its tokens alive after the caller has dropped them. That costs a third of the time.
 */
export type Batches = HighlightToken[][];

/** How many tokens fill a batch. */
export const BATCH_LENGTH = 4000;

/** `flat` is several times slower. */
export const joinBatches = (batches: Batches): HighlightToken[] =>
  batches.length === 1 ? batches[0] : ([] as HighlightToken[]).concat(...batches);

/** Appends a token to `tokens`, unless `content` is empty. */
export function pushToken(
  tokens: HighlightToken[],
  content: string,
  color?: string,
  fontStyle?: string,
): void {
  if (!content) return;
  // Not a literal: once large results have survived, V8 makes a literal's objects in the old
  // generation, which slows every later call.
  const token = {} as HighlightToken;
  token.content = content;
  token.color = color;
  token.fontStyle = fontStyle;
  tokens.push(token);
}

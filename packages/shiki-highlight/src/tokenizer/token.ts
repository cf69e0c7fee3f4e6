/** A stretch of the source in one style. */
export interface HighlightToken {
  content: string;
  /** Absent for text outside any tag, which keeps the colour of its surroundings. */
  color?: string;
  /** `"bold"` for names and for delimiters other than brackets. */
  fontStyle?: string;
}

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

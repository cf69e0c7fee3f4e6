import { type Batches, type HighlightToken, pushToken } from "./token";

/** Removes the CR of a CRLF whose LF begins the next token. */
function dropLastCarriageReturn(line: HighlightToken[]): void {
  if (!line.at(-1)?.content.endsWith("\r")) return;
  const { content, color, fontStyle } = line.pop()!;
  pushToken(line, content.slice(0, -1), color, fontStyle);
}

/** Adds a token to `line`, and at each line end in it moves `line`'s tokens to `lines`. */
function addToken(lines: HighlightToken[][], line: HighlightToken[], token: HighlightToken): void {
  const { content, color, fontStyle } = token;
  let end = content.indexOf("\n");
  if (end < 0) {
    if (content) line.push(token);
    return;
  }
  if (end === 0) dropLastCarriageReturn(line);
  let start = 0;
  for (; end >= 0; end = content.indexOf("\n", start)) {
    const textEnd = end > start && content[end - 1] === "\r" ? end - 1 : end;
    pushToken(line, content.slice(start, textEnd), color, fontStyle);
    lines.push(line.splice(0));
    start = end + 1;
  }
  pushToken(line, content.slice(start), color, fontStyle);
}

/** As `splitTokensByLineBreak`, for batches. */
export function linesOf(batches: Batches): HighlightToken[][] {
  const lines: HighlightToken[][] = [];
  const line: HighlightToken[] = [];
  for (const batch of batches) for (const token of batch) addToken(lines, line, token);
  lines.push(line);
  return lines;
}

/**
 * Splits tokens into lines at each LF and CRLF, and omits those line endings. An empty line is an
 * empty list, and there is always at least one line. A token that contains no line ending is
 * reused, not copied.
 */
export const splitTokensByLineBreak = (tokens: HighlightToken[]): HighlightToken[][] =>
  linesOf([tokens]);

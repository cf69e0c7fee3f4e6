import { newSpan } from "../build/allocate";
import type { TokenBuilder } from "../build/tokens";
import { isText } from "../tokens/create";
import type { TextToken } from "../types/token";

/** The children of the document or of an open tag, as far as they have been built. */
export interface Children {
  tokens: TextToken[];
  /** The offset and the record to go on from. */
  cursor: number;
  record: number;
  inArguments: boolean;
}

/**
 * Adds the tokens from the cursor of `children` to `end`, and moves the cursor. The builder has a
 * slice of the stream that begins at `offset`.
 */
export function buildRun(
  builder: TokenBuilder,
  offset: number,
  children: Children,
  end: number,
): void {
  builder.level.inArguments = children.inArguments;
  builder.startText(children.cursor - offset);
  for (const token of builder.build(end - offset)) append(children.tokens, token);
  // A closer may have taken the line break at `end`.
  children.cursor = Math.max(end, offset + builder.textStart);
}

/** Joins neighbouring text into a new token, since the caller may already hold the old one. */
function append(tokens: TextToken[], token: TextToken): void {
  const last = tokens.at(-1);
  if (!last || !isText(last) || !isText(token)) {
    tokens.push(token);
    return;
  }
  const joined = { ...last, value: last.value + token.value };
  if (last.position && token.position) {
    joined.position = newSpan(last.position.start, token.position.end);
  }
  tokens[tokens.length - 1] = joined;
}

/** A copy of `tokens` with `more` after them. A long list is copied once, at its final size. */
export function followedBy(tokens: TextToken[], more: TextToken[]): TextToken[] {
  if (tokens.length === 0 || more.length === 0 || !isText(more[0])) return tokens.concat(more);
  const seam = tokens.slice(-1);
  append(seam, more[0]);
  const all = tokens.concat(seam.slice(1), more.slice(1));
  all[tokens.length - 1] = seam[0];
  return all;
}

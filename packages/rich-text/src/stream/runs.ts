import { newSpan } from "../build/allocate";
import { TokenBuilder } from "../build/tokens";
import type { Tape } from "../scan/tape";
import { isText } from "../tokens/create";
import type { PositionTracker } from "../types/position";
import type { DslContext, TextToken, TokenDraft } from "../types/token";
import type { StableIds } from "./ids";

/** The children of the document or of an open tag, as far as they have been built. */
export interface Children {
  tokens: TextToken[];
  /** The offset and the record to go on from. */
  cursor: number;
  record: number;
  inArguments: boolean;
}

/** Builds a run of text and whole tags, from a slice of the stream that begins at `offset`. */
export class RunBuilder extends TokenBuilder {
  constructor(
    source: string,
    tape: Tape,
    ctx: Required<DslContext>,
    tracker: PositionTracker | undefined,
    dropsSpaces: boolean,
    private readonly ids: StableIds,
    private readonly offset: number,
  ) {
    super(source, tape, ctx, tracker, dropsSpaces);
  }

  /** Adds the tokens from the cursor of `children` to `end`, and moves the cursor. */
  extend(children: Children, end: number): void {
    this.inArguments = children.inArguments;
    this.startText(children.cursor - this.offset);
    for (const token of this.build(end - this.offset)) append(children.tokens, token);
    // A closer may have taken the line break at `end`.
    children.cursor = Math.max(end, this.offset + this.textStart);
  }

  protected override closeTag(closer: number): void {
    this.ids.enterTag(this.offset + this.tape.start(this.open!.head));
    super.closeTag(closer);
  }

  protected override textId(draft: TokenDraft): string {
    return this.ids.ofText(this.offset + this.textStart, draft);
  }

  protected override tagId(draft: TokenDraft): string {
    return this.ids.ofTag(draft);
  }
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

import { createTagNameConfig, type SyntaxConfig, type TagNameConfig } from "@yume-dsl/rich-text";
import type { Facts } from "./facts";

/**
 * Judges whether text can be cut out without the two sides making new markup together. A side that
 * merely continues a half-written delimiter counts, so any choice of safe cuts is safe as well.
 */
export class RemovalJudge {
  private readonly syntax: SyntaxConfig;
  private readonly names: TagNameConfig;
  /** What means something else when it is whole, heads aside. */
  private readonly compounds: string[];

  constructor(private readonly facts: Facts) {
    const { escapableTokens, escapeChar } = (this.syntax = facts.syntax);
    this.names = createTagNameConfig(facts.options.tagName);
    this.compounds = ["\r\n", ...escapableTokens.flatMap((token) => [token, escapeChar + token])];
  }

  /** `floor` is where the last whole tag before `start` ends: no delimiter reaches back over it. */
  canRemove(floor: number, start: number, end: number): boolean {
    const before = this.facts.source.slice(floor, start);
    const next = this.facts.source.charAt(end);
    return (
      !this.compounds.some((token) => continues(before, next, token)) &&
      !this.continuesHead(before, next) &&
      ![start, end].some((at) => this.cutsCloser(at)) &&
      !this.movesLineEdge(start, end)
    );
  }

  private continuesHead(before: string, next: string): boolean {
    const { tagPrefix, tagOpen } = this.syntax;
    const { isTagChar, isTagStartChar } = this.names;
    if (next === "") return false;
    if (continues(before, next, tagPrefix)) return true;
    if (before.endsWith(tagPrefix) && isTagStartChar(next)) return true;
    if (!isTagChar(next) && next !== tagOpen[0]) return false;

    let nameStart = before.length;
    while (nameStart > 0 && isTagChar(before[nameStart - 1])) nameStart--;
    if (nameStart === before.length) return false;
    // A shorthand needs no prefix, and a prefix may itself end in name characters.
    if (this.facts.options.implicitInlineShorthand) return true;
    return before.includes(tagPrefix, nameStart - tagPrefix.length);
  }

  /** A closer ends with the prefix, so a tag beside it can share some of its characters. */
  private cutsCloser(at: number): boolean {
    const { rawClose, blockClose } = this.syntax;
    return [rawClose, blockClose].some((closer) =>
      this.facts.source
        .slice(Math.max(0, at - closer.length + 1), at + closer.length - 1)
        .includes(closer),
    );
  }

  /** Openers and closers mean something else, or trim other line breaks, at the edge of a line. */
  private movesLineEdge(start: number, end: number): boolean {
    const { source } = this.facts;
    const { rawOpen, blockOpen, rawClose, blockClose } = this.syntax;
    const endsLine = this.facts.endsLineAt(end);
    const before = source.slice(0, start).trimEnd();
    const after = source.slice(end).trimStart();
    const isCloserBeside = (closer: string): boolean =>
      (before.endsWith(closer) && !source.slice(before.length, start).includes("\n")) ||
      (after.startsWith(closer) && !source.slice(end, source.length - after.length).includes("\n"));
    return (
      (endsLine && [rawOpen, blockOpen].some((opener) => source.endsWith(opener, start))) ||
      [rawClose, blockClose].some(isCloserBeside)
    );
  }
}

/** Whether `before` ends with a beginning of `token` that goes on with the character `next`. */
function continues(before: string, next: string, token: string): boolean {
  for (let length = 1; length < token.length; length++) {
    if (token[length] === next && before.endsWith(token.slice(0, length))) return true;
  }
  return false;
}

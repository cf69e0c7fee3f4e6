import { escapableIn, escapeRegex, type TagFinder, type TagLookup } from "@yume-dsl/rich-text";
import type { Landmarks } from "./reader";

/** Arguments as Markdown is to read them. */
export interface Arguments {
  text: string;
  landmarks: Landmarks;
}

const anyOf = (tokens: string[]): string => tokens.map(escapeRegex).join("|");

/** Matches an escape of the tag language outside arguments. */
export const rootEscape = ({ syntax }: TagFinder): RegExp =>
  new RegExp(`${escapeRegex(syntax.escapeChar)}(?:${anyOf(escapableIn("root", syntax))})`);

/**
 * Makes a function that undoes the escapes in a tag's arguments. It notes the dividers and tags as
 * it goes, because afterwards an escaped one looks the same. Inner tags stay as written.
 */
export function argumentsReader(finder: TagFinder): (written: string) => Arguments {
  const { escapeChar, escapableTokens, tagDivider, tagPrefix } = finder.syntax;
  const next = new RegExp(
    `${escapeRegex(escapeChar)}(${anyOf(escapableTokens)})|${anyOf([tagDivider, tagPrefix])}`,
    "g",
  );

  return (written) => {
    const landmarks: Landmarks = { written, dividers: new Map(), tags: new Map() };
    let tagAt: TagLookup | undefined;
    let text = "";
    let copied = 0;
    next.lastIndex = 0;
    for (let match; (match = next.exec(written));) {
      const at = match.index;
      const escaped: string | undefined = match[1];
      // Markdown undoes a doubled backslash itself, and twice would lose one.
      if (escaped === "\\" && escapeChar === "\\") continue;
      if (escaped !== undefined) {
        text += written.slice(copied, at);
        copied = at + escapeChar.length;
        continue;
      }
      const offset = text.length + at - copied;
      const tag = finder.hasHeadAt(written, at) && (tagAt ??= finder.lookupIn(written))(at);
      if (tag) landmarks.tags.set(offset, tag);
      else if (match[0] === tagDivider) landmarks.dividers.set(offset, at);
      else next.lastIndex = at + 1;
      if (tag) next.lastIndex = tag.end;
    }
    return { text: text + written.slice(copied), landmarks };
  };
}

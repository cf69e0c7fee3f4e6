// No link or image is made before its address has ended. Until then a link shows only its label.

import { targetAt } from "../../inline/links";
import type { InlineReader, Opener, Rule } from "../../inline/reader";
import { runAt, sticky } from "../../parsimmon";
import { hold, holding, isCutShort, mayHold } from "./holding";

const halfAddress = sticky(/\]\([ \t\n]*(?:<[^<>\n]*>?|\S*)(?:[ \t\n]+["'(][^]*)?$/);
const halfReference = sticky(/\](?:\[[^[\]]*)?$/);

/** A whole word, or some of a script that has no spaces. `[1]`, `[x, y]` and `[^a]` have none. */
const words = sticky(/\p{L}{2}[^\s,\]]*\s|\p{Lo}{4}|\p{L}[^\s\]]{24}/uy);

export const halfDefinition: Rule = holding(
  /^\[[^[\]]+\]:(?:\s*<[^<>\n]*|\s*\S+\s+["'(][^]*)?/,
  ({ landmarks }) => !landmarks,
);

const isImage = ({ start, end }: Opener): boolean => end - start === "![".length;

/** As in `a[i]` and `f(x)[0]`. */
const isIndex = ({ source }: InlineReader, bracket: Opener): boolean =>
  !isImage(bracket) && /[A-Za-z\d)\]]/.test(source.charAt(bracket.start - 1));

const isDead = (reader: InlineReader, bracket: Opener): boolean =>
  !isImage(bracket) && bracket.end <= reader.lastLinkEnd;

function showLabel(reader: InlineReader, bracket: Opener): void {
  reader.items[bracket.index] = "";
  reader.unlinkAfter(bracket);
}

export const halfTarget: Rule = (reader, at) => {
  const { source, brackets } = reader;
  const bracket = brackets.at(-1);
  if (!bracket || isDead(reader, bracket) || !mayHold(reader, at)) return undefined;
  if (runAt(halfAddress, source, at) && !targetAt(reader, at + 1)) {
    hold(reader, at);
    brackets.pop();
    if (isImage(bracket)) reader.items.length = bracket.index;
    else showLabel(reader, bracket);
    return source.length;
  }
  const mayGoOn = runAt(halfReference, source, at) && isCutShort(reader);
  return mayGoOn && !isIndex(reader, bracket) ? hold(reader, at) : undefined;
};

/** Deals with the brackets that are still open: a label is shown if it looks like that of a link. */
export function settleBrackets(reader: InlineReader): void {
  for (const bracket of reader.brackets) {
    if (isIndex(reader, bracket) || isDead(reader, bracket)) continue;
    if (!mayHold(reader, bracket.start)) continue;
    if (isImage(bracket) || !runAt(words, reader.source, bracket.end)) {
      reader.items.length = bracket.index;
      return;
    }
    showLabel(reader, bracket);
  }
}

/** A bare address may go on until something comes that no address holds. */
export function unlinkLastAddress(reader: InlineReader): void {
  if (!isCutShort(reader)) return;
  const { source, items } = reader;
  let start = source.length;
  while (source[start - 1] > " " && source[start - 1] <= "~") start--;
  const index = items.findLastIndex(
    (item) => typeof item !== "string" && item.type === "link" && item.end < start,
  );
  reader.unlinkAfter({ index });
}

// No link or image is made before its URL has ended. Until then a link shows only its label.

import type { InlineOpener, InlineParser, InlineRule } from "../core/inline/parser";
import {
  hold,
  holding,
  isCutShort,
  isFinal,
  mayHide,
  mayHold,
  unsettle,
} from "../core/inline/tail";
import { runAt, sticky } from "../core/parsimmon";
import { isDead, isImage, targetAt } from "./links";

const halfUrl = sticky(/\]\([ \t\n]*(?:<[^<>\n]*>?|\S*)(?:[ \t\n]+["'(][^]*)?$/);
/** The data of an image is long, and nobody means it as text, so it is hidden at any length. */
const halfData = sticky(/\]\(data:image\/[\w+.-]+;base64,[\w+/=]*(?: +(?:"[^"\n]{0,200}"?)?)?$/);
const halfReference = sticky(/\](?:\[[^[\]]*)?$/);

/** A whole word, or some of a script that has no spaces. `[1]`, `[x, y]` and `[^a]` have none. */
const words = sticky(/\p{L}{2}[^\s,\]]*\s|\p{Lo}{4}/uy);
/** At the start of a paragraph it is more often the label of a definition, which is never shown. */
const longWord = sticky(/(?<!^\[)\p{L}[^\s\]]{24}/uy);

const holdDefinition = holding(
  /^\[[^[\]]+\]:(?:\s*<[^<>\n]*|\s*\S+\s+["'(][^]*)?/,
  ({ offsets }) => !offsets,
);

const DEFINITION_LABEL = /^\[[^[\]]+\]:/;

export const halfDefinition: InlineRule = (parser, at) => {
  if (at > 0 || !DEFINITION_LABEL.test(parser.source)) return undefined;
  // A later word may begin its title.
  unsettle(parser);
  return holdDefinition(parser, at);
};

/** As in `a[i]` and `f(x)[0]`. */
const isIndex = ({ source }: InlineParser, bracket: InlineOpener): boolean =>
  !isImage(bracket) && /[A-Za-z\d)\]]/.test(source.charAt(bracket.start - 1));

function showLabel(parser: InlineParser, bracket: InlineOpener): void {
  parser.items[bracket.index] = "";
  parser.unlinkAfter(bracket);
}

export const halfTarget: InlineRule = (parser, at) => {
  const { source, brackets } = parser;
  const bracket = brackets.at(-1);
  if (!bracket || isDead(parser, bracket)) return undefined;
  if (!mayHide(parser, at) && !runAt(halfData, source, at)) return undefined;
  if (runAt(halfUrl, source, at) && !targetAt(parser, at + 1)) {
    hold(parser, at);
    brackets.pop();
    if (isImage(bracket) && !isFinal(parser)) parser.items.length = bracket.index;
    else showLabel(parser, bracket);
    return source.length;
  }
  const mayGoOn = runAt(halfReference, source, at) && isCutShort(parser) && !isFinal(parser);
  return mayGoOn && !isIndex(parser, bracket) ? hold(parser, at) : undefined;
};

/** Deals with the brackets that are still open: a label is shown if it looks like that of a link. */
export function settleBrackets(parser: InlineParser): void {
  for (const bracket of parser.brackets) {
    if (isIndex(parser, bracket) || isDead(parser, bracket)) continue;
    if (!mayHold(parser, bracket.start)) continue;
    const hasText = [words, longWord].some((text) => runAt(text, parser.source, bracket.end));
    if (isImage(bracket) || !hasText) {
      parser.items.length = bracket.index;
      return;
    }
    showLabel(parser, bracket);
  }
}

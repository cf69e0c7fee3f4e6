import P from "parsimmon";
import type { Context } from "../context";
import { runAt, sticky } from "../parsimmon";
import { linkDestination, linkLabel, linkTitle, normaliseLabel } from "../common/link-parts";
import { unescape } from "../common/unescape";
import { safeUrl } from "../common/url";

const endOfLine = sticky(/[ \t]*(?:\n|$)/);
const title = sticky(/[ \t\n]+/)
  .then(linkTitle)
  .skip(endOfLine);

const definition = P.seq(
  linkLabel.skip(sticky(/:[ \t\n]*/)).map(normaliseLabel),
  linkDestination.map(safeUrl),
  P.alt(title.map(unescape), endOfLine.result(undefined)),
);

/**
 * Records the definitions that a paragraph starts with, and gives the offset after them. One whose
 * address would run script is no definition, so that its text is not lost.
 */
export function readDefinitions(text: string, { definitions }: Context): number {
  let offset = 0;
  while (text[offset] === "[") {
    const match = runAt(definition, text, offset);
    if (!match) break;
    const [label, url, title] = match.value;
    if (label === "" || url === undefined) break;
    if (!definitions.has(label)) definitions.set(label, { url, title });
    offset = match.index;
  }
  return offset;
}

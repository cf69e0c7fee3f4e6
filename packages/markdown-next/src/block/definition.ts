import P from "parsimmon";
import { labelOf, linkDestination, linkLabel, linkTitle } from "../common/link-parts";
import { unescape } from "../common/unescape";
import { runAt, sticky } from "../parsimmon";
import type { Excerpt } from "../source/excerpt";
import { trimmedEnd } from "./line";
import type { Reader } from "./reader";

const endOfLine = sticky(/[ \t]*(?:\n|$)/);
const title = sticky(/[ \t\n]+/)
  .then(linkTitle)
  .skip(endOfLine);

const definition = P.seq(
  linkLabel.skip(sticky(/:[ \t\n]*/)).map(labelOf),
  linkDestination.map(unescape),
  P.alt(title.map(unescape), endOfLine.result(null)),
);

/** Adds the definitions that a paragraph starts with to the tape, and gives the offset after them. */
export function readDefinitions(excerpt: Excerpt, reader: Reader): number {
  const { text } = excerpt;
  let offset = 0;
  while (text[offset] === "[") {
    const match = runAt(definition, text, offset);
    if (!match) break;
    const [{ identifier, label }, url, title] = match.value;
    if (identifier === "" || !reader.settings.readsAddress(url)) break;
    const end = excerpt.originOfEnd(trimmedEnd(text, offset, match.index));
    const detail = { type: "definition", identifier, label, url, title } as const;
    reader.addDetailed(detail, excerpt.originOf(offset), end);
    offset = match.index;
  }
  return offset;
}

import P from "parsimmon";
import {
  labelOf,
  linkDestination,
  linkLabel,
  linkTitle,
  PLAIN_DESTINATION,
} from "../common/link-parts";
import { unescape } from "../common/unescape";
import { captured, either, runAt, sticky } from "../parsimmon";
import type { Excerpt } from "../source/excerpt";
import type { Label } from "../tree/nodes";
import { trimmedEnd } from "./line";
import type { BlockReader } from "./reader";

const endOfLine = sticky(/[ \t]*(?:\n|$)/);
const title = sticky(/[ \t\n]+/)
  .then(linkTitle)
  .skip(endOfLine);

type Parts = [Label, url: string, title: string | null];

/** Most have a line to themselves, with nothing to unescape and no title, here or below. */
const plainDefinition = captured<Parts>(
  new RegExp(`\\[([^[\\]\\\\\\n]{1,99})\\]: (${PLAIN_DESTINATION})(?:\\n(?![ \\t\\n"'(])|$)`),
  (groups) => [labelOf(groups[1]), groups[2], null],
);

const definition = either<Parts>(
  plainDefinition,
  P.seq(
    linkLabel.skip(sticky(/:[ \t\n]*/)).map(labelOf),
    linkDestination.map(unescape),
    P.alt(title.map(unescape), endOfLine.result(null)),
  ),
);

/** Adds the definitions that a paragraph starts with to the tape, and gives the offset after them. */
export function readDefinitions(excerpt: Excerpt, reader: BlockReader): number {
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

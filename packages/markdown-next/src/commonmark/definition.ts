import P from "parsimmon";
import { trimmedEnd } from "../core/block/line";
import type { BlockParser } from "../core/block/parser";
import type { Detail, Store } from "../core/block/tape";
import type { Excerpt } from "../core/excerpt";
import type { Block, Target } from "../core/nodes";
import { captured, either, runAt, sticky } from "../core/parsimmon";
import {
  labelOf,
  linkDestination,
  linkLabel,
  linkTitle,
  PLAIN_DESTINATION,
  targetOf,
} from "./link-parts";

const endOfLine = sticky(/[ \t]*(?:\n|$)/);
const title = sticky(/[ \t\n]+/)
  .then(linkTitle)
  .skip(endOfLine);

type Parts = [label: string, url: string, title: string | null];

/** Most have a line to themselves, with nothing to unescape and no title, here or below. */
const plainDefinition = captured<Parts>(
  new RegExp(`\\[([^[\\]\\\\\\n]{1,99})\\]: (${PLAIN_DESTINATION})(?:\\n(?![ \\t\\n"'(])|$)`),
  (groups) => [groups[1], groups[2], null],
);

const definition = either<Parts>(
  plainDefinition,
  P.seq(linkLabel.skip(sticky(/:[ \t\n]*/)), linkDestination, P.alt(title, endOfLine.result(null))),
);

type Definition = Detail & Target & { key: string; label: string };

/** One function for all, since a document may have a million. */
function toNode(
  this: Definition,
  _store: Store,
  _record: number,
  start: number,
  end: number,
): Block {
  const { key: identifier, label, url, title } = this;
  return { type: "definition", start, end, identifier, label, url, title };
}

export function takeDefinitions(excerpt: Excerpt, parser: BlockParser): number {
  const { text } = excerpt;
  const { settings } = parser;
  let offset = 0;
  while (text[offset] === "[") {
    const match = runAt(definition, text, offset);
    if (!match) break;
    const { identifier: key, label } = labelOf(match.value[0], settings);
    const { url, title } = targetOf({ url: match.value[1], title: match.value[2] }, settings);
    if (key === "" || !settings.acceptsUrl(url)) break;
    const end = excerpt.originOfEnd(trimmedEnd(text, offset, match.index));
    const detail: Definition = { type: "definition", key, label, url, title, toNode };
    parser.addDetailed(detail, excerpt.originOf(offset), end);
    offset = match.index;
  }
  return offset;
}

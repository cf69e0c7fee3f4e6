// Links and images. A bracket waits on a stack until a `]` shows whether it has a target.

import P from "parsimmon";
import { type Definition, spend } from "../context";
import { type Match, runAt, sticky } from "../parsimmon";
import {
  linkDestination,
  linkLabel,
  linkTitle,
  MAX_LABEL_LENGTH,
  normaliseLabel,
} from "../common/link-parts";
import { unescape } from "../common/unescape";
import { safeUrl } from "../common/url";
import type { Opener, Reader, Rule } from "./reader";

const opening = sticky(/\([ \t\n]*/);
const closing = sticky(/[ \t\n]*\)/);
const titleAndClosing = P.alt<string | undefined>(
  closing.result(undefined),
  sticky(/[ \t\n]+/)
    .then(linkTitle)
    .skip(closing)
    .map(unescape),
);

/** `(destination "title")`. Gives `undefined` if the destination would run script. */
const inlineTarget: P.Parser<Definition | undefined> = P.seq(
  opening,
  linkDestination.fallback(""),
  titleAndClosing,
).map(([, destination, title]) => {
  const url = safeUrl(destination);
  return url === undefined ? undefined : { url, title };
});

/** The definition named by `[text][label]`, `[label][]` or `[label]`, whose first `]` is at `at`. */
function reference(reader: Reader, bracket: Opener, at: number): Match<Definition> | undefined {
  const { source, context } = reader;
  if (context.definitions.size === 0) return undefined;
  const second = runAt(linkLabel, source, at + 1);
  const textIsLabel = reader.lastBracketEnd === bracket.end && at - bracket.end <= MAX_LABEL_LENGTH;
  const label = second?.value || (textIsLabel && source.slice(bracket.end, at));
  const definition = label && context.definitions.get(normaliseLabel(label));
  if (!definition) return undefined;

  const cost = definition.url.length + (definition.title?.length ?? 0);
  if (!spend(context, cost)) return undefined;
  return { value: definition, index: second?.index ?? at + 1 };
}

export const openBracket: Rule = (reader, at) => {
  const end = reader.source[at] === "!" ? at + 2 : at + 1;
  if (reader.source[end - 1] !== "[") return undefined;
  reader.brackets.push(reader.open(at, end));
  return (reader.lastBracketEnd = end);
};

export const closeBracket: Rule = (reader, at) => {
  const { source } = reader;
  const bracket = reader.brackets.pop();
  if (!bracket) return undefined;
  const type = bracket.end - bracket.start === "![".length ? "image" : "link";
  if (type === "link" && bracket.end <= reader.lastLinkEnd) return undefined;

  const inline = source[at + 1] === "(" ? runAt(inlineTarget, source, at + 1) : undefined;
  const target = inline ?? reference(reader, bracket, at);
  if (!target?.value) return undefined;
  const { url, title } = target.value;
  if (type === "link") reader.lastLinkEnd = target.index;
  return reader.close(bracket, at, target.index, (children) => ({ type, url, title, children }));
};

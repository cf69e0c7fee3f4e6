// Links and images. A bracket waits on a stack until a `]` shows whether it
// has a target.

import P from "parsimmon";
import type { InlineOpener, InlineParser, InlineRule } from "../core/inline/parser";
import type { Inline, InlineNode, Reference, Target } from "../core/nodes";
import { captured, either, type Match, runAt, sticky } from "../core/parsimmon";
import {
  labelOf,
  linkDestination,
  linkLabel,
  linkTitle,
  MAX_LABEL_LENGTH,
  nestsTooDeep,
  PLAIN_DESTINATION,
  targetOf,
} from "./link-parts";
import { plainText } from "./plain-text";

const opening = sticky(/\([ \t\n]*/);
const closing = sticky(/[ \t\n]*\)/);
const titleAndClosing = P.alt<string | null>(
  closing.result(null),
  sticky(/[ \t\n]+/)
    .then(linkTitle)
    .skip(closing),
);

/** `(destination "title")`. */
const inlineTarget = either<Target>(
  captured(new RegExp(`\\((${PLAIN_DESTINATION})\\)`), (groups) => ({
    url: groups[1],
    title: null,
  })),
  P.seqMap(opening, linkDestination.fallback(""), titleAndClosing, (_, url, title) => ({
    url,
    title,
  })),
);

export function targetAt(parser: InlineParser, at: number): Match<Target> | undefined {
  const { source, literals } = parser;
  if (source[at] !== "(" || literals?.has(at)) return undefined;
  const target = runAt(inlineTarget, source, at);
  if (!target && nestsTooDeep(source, at + 1)) parser.reportLimit("BRACKET_LIMIT", at, at + 1);
  if (!target || literals?.has(target.index - 1)) return undefined;
  target.value = targetOf(target.value, parser.settings);
  return target;
}

/** `[text][label]`, `[label][]` or `[label]`, whose first `]` is at `at`, if it is defined. */
function referenceAt(
  parser: InlineParser,
  bracket: InlineOpener,
  at: number,
): Match<Reference> | undefined {
  const { source, context } = parser;
  if (!context.mayDeclare) return undefined;
  const second = source[at + 1] === "[" ? runAt(linkLabel, source, at + 1) : undefined;
  const textIsLabel = parser.lastBracketEnd === bracket.end && at - bracket.end <= MAX_LABEL_LENGTH;
  const rawLabel = second?.value || (textIsLabel && source.slice(bracket.end, at));
  if (!rawLabel) return undefined;
  const { identifier, label } = labelOf(rawLabel, context.settings);
  const definition = context.lookUp(identifier) as Target | undefined;
  if (!definition) return undefined;

  const index = second?.index ?? at + 1;
  if (!context.spend(definition.url.length + (definition.title?.length ?? 0))) {
    return void parser.reportLimit("BUDGET_LIMIT", bracket.start, index);
  }
  const referenceType = !second ? "shortcut" : second.value ? "full" : "collapsed";
  return { value: { identifier, label, referenceType }, index };
}

export const isImage = ({ start, end }: InlineOpener): boolean => end - start === "![".length;

/** Whether a link has ended inside a bracket, which so cannot become one. */
export const isDead = (parser: InlineParser, bracket: InlineOpener): boolean =>
  !isImage(bracket) && bracket.end <= parser.lastLinkEnd;

export const openBracket: InlineRule = (parser, at) => {
  const end = parser.source[at] === "!" ? at + 2 : at + 1;
  if (parser.source[end - 1] !== "[") return undefined;
  parser.brackets.push(parser.open(at, end));
  return (parser.lastBracketEnd = end);
};

function nodeOf(
  bracket: InlineOpener,
  contentEnd: number,
  { value, index: end }: Match<Target | Reference>,
  children: Inline[],
): InlineNode {
  const { start, end: contentStart } = bracket;
  let node: InlineNode;
  // The fields are spelt out, since a spread takes longer than parsing the link did.
  if ("url" in value) {
    const { url, title } = value;
    node = {
      type: "link",
      start,
      end,
      contentStart,
      contentEnd,
      children,
      url,
      title,
      isBare: false,
    };
  } else {
    const { identifier, label, referenceType } = value;
    const type = "linkReference";
    node = {
      type,
      start,
      end,
      contentStart,
      contentEnd,
      children,
      identifier,
      label,
      referenceType,
    };
  }
  if (!isImage(bracket)) return node;
  const image = { type: "url" in value ? "image" : "imageReference", alt: plainText(children) };
  return Object.assign(node, image) as InlineNode;
}

const AFTER_OPERAND = /[\p{LC}\d)\]]/u;

/**
 * Whether `[text][label]` is meant as a link even where its label has no definition. `a[i][j]` is an
 * index, `[1][2]` cites two sources, and a label with a caret belongs to other syntax.
 * @param end The offset after the label's bracket.
 */
export const meansReference = (
  source: string,
  start: number,
  close: number,
  end: number,
): boolean =>
  !AFTER_OPERAND.test(source[start] === "!" ? "" : source.charAt(start - 1)) &&
  /[^\d\s,–[-]/.test(source.slice(start, close)) &&
  source[close + "][".length] !== "^" &&
  source[end] !== "(";

/** In a stream, shows only the text of a link whose definition has not come, and none of an image. */
function awaitDefinition(
  parser: InlineParser,
  bracket: InlineOpener,
  at: number,
): number | undefined {
  const { source, items } = parser;
  const end = runAt(linkLabel, source, at + 1)?.index;
  if (end === undefined || at - bracket.end > MAX_LABEL_LENGTH) return undefined;
  if (!meansReference(source, bracket.start, at, end)) return undefined;
  parser.add("", at, end);
  parser.unlinkAfter(bracket);
  items.fill("", bracket.index, isImage(bracket) ? items.length : bracket.index + 1);
  return end;
}

export const closeBracket: InlineRule = (parser, at) => {
  const bracket = parser.brackets.pop();
  if (!bracket || isDead(parser, bracket)) return undefined;

  const inline = targetAt(parser, at + 1);
  if (inline && !parser.settings.acceptsUrl(inline.value.url)) return undefined;
  const target = inline ?? referenceAt(parser, bracket, at);
  if (!target) return parser.context.guesses && awaitDefinition(parser, bracket, at);
  if (!isImage(bracket)) parser.lastLinkEnd = target.index;
  parser.unlinkAfter(bracket);
  return parser.close(bracket, at, target.index, (children) =>
    nodeOf(bracket, at, target, children),
  );
};

// Links, images and footnote references. A bracket waits on a stack until a `]` shows whether it
// has a target.

import P from "parsimmon";
import {
  footnoteLabel,
  labelOf,
  linkDestination,
  linkLabel,
  linkTitle,
  MAX_LABEL_LENGTH,
  nestsTooDeep,
  PLAIN_DESTINATION,
} from "../common/link-parts";
import { unescape } from "../common/unescape";
import { captured, either, type Match, runAt, sticky } from "../parsimmon";
import type { Inline, InlineNode, Label, Target } from "../tree/nodes";
import { plainText } from "./plain-text";
import type { Opener, InlineReader, Rule } from "./reader";

const opening = sticky(/\([ \t\n]*/);
const closing = sticky(/[ \t\n]*\)/);
const titleAndClosing = P.alt<string | null>(
  closing.result(null),
  sticky(/[ \t\n]+/)
    .then(linkTitle)
    .skip(closing)
    .map(unescape),
);

/** `(destination "title")`. */
const inlineTarget = either<Target>(
  captured(new RegExp(`\\((${PLAIN_DESTINATION})\\)`), (groups) => ({
    url: groups[1],
    title: null,
  })),
  P.seq(opening, linkDestination.fallback(""), titleAndClosing).map(([, destination, title]) => ({
    url: unescape(destination),
    title,
  })),
);

export function targetAt(reader: InlineReader, at: number): Match<Target> | undefined {
  const { source, literals } = reader;
  if (source[at] !== "(" || literals?.has(at)) return undefined;
  const target = runAt(inlineTarget, source, at);
  if (!target && nestsTooDeep(source, at + 1)) reader.reportLimit("BRACKET_LIMIT", at, at + 1);
  return target && literals?.has(target.index - 1) ? undefined : target;
}

type Reference = Label & { referenceType: "full" | "collapsed" | "shortcut" };

/** `[text][label]`, `[label][]` or `[label]`, whose first `]` is at `at`, if it is defined. */
function referenceAt(
  reader: InlineReader,
  bracket: Opener,
  at: number,
): Match<Reference> | undefined {
  const { source, context } = reader;
  if (context.definitions.size === 0 && !context.sought) return undefined;
  const second = source[at + 1] === "[" ? runAt(linkLabel, source, at + 1) : undefined;
  const textIsLabel = reader.lastBracketEnd === bracket.end && at - bracket.end <= MAX_LABEL_LENGTH;
  const written = second?.value || (textIsLabel && source.slice(bracket.end, at));
  if (!written) return undefined;
  const { identifier, label } = labelOf(written);
  context.sought?.push(identifier);
  const definition = context.definitions.get(identifier);
  if (!definition) return undefined;

  const index = second?.index ?? at + 1;
  if (!context.spend(definition.url.length + (definition.title?.length ?? 0))) {
    return void reader.reportLimit("BUDGET_LIMIT", bracket.start, index);
  }
  const referenceType = !second ? "shortcut" : second.value ? "full" : "collapsed";
  return { value: { identifier, label, referenceType }, index };
}

function footnoteAt({ source, context }: InlineReader, start: number): InlineNode | undefined {
  const mayBeKnown = context.footnotes.size > 0 || context.sought;
  const match = mayBeKnown && runAt(footnoteLabel, source, start);
  if (!match) return undefined;
  const { identifier, label } = labelOf(match.value);
  context.sought?.push(identifier);
  if (!context.footnotes.has(identifier)) return undefined;
  return { type: "footnoteReference", start, end: match.index, identifier, label };
}

export const footnoteReference: Rule = (reader, at) => {
  const node = footnoteAt(reader, at);
  return node && reader.addNode(node);
};

export const openBracket: Rule = (reader, at) => {
  const end = reader.source[at] === "!" ? at + 2 : at + 1;
  if (reader.source[end - 1] !== "[") return undefined;
  // A sentence may end in `!` before its footnote.
  const footnote = end - at > 1 && footnoteAt(reader, at + 1);
  if (footnote && reader.source[footnote.end] !== "(") return undefined;
  reader.brackets.push(reader.open(at, end));
  return (reader.lastBracketEnd = end);
};

function nodeOf(
  { start, end: contentStart }: Opener,
  contentEnd: number,
  { value, index: end }: Match<Target | Reference>,
  children: Inline[],
): InlineNode {
  const isImage = contentStart - start === "![".length;
  // The fields are spelt out, since a spread takes longer than reading the link did.
  if ("url" in value) {
    const { url, title } = value;
    return isImage
      ? {
          type: "image",
          start,
          end,
          contentStart,
          contentEnd,
          children,
          url,
          title,
          alt: plainText(children),
        }
      : { type: "link", start, end, contentStart, contentEnd, children, url, title, isBare: false };
  }
  const { identifier, label, referenceType } = value;
  const node = {
    type: "linkReference" as const,
    start,
    end,
    contentStart,
    contentEnd,
    children,
    identifier,
    label,
    referenceType,
  };
  return isImage
    ? (Object.assign(node, {
        type: "imageReference" as const,
        alt: plainText(children),
      }) as InlineNode)
    : node;
}

export const closeBracket: Rule = (reader, at) => {
  const bracket = reader.brackets.pop();
  if (!bracket) return undefined;
  const isLink = bracket.end - bracket.start === "[".length;
  if (isLink && bracket.end <= reader.lastLinkEnd) return undefined;

  const inline = targetAt(reader, at + 1);
  if (inline && !reader.settings.readsAddress(inline.value.url)) return undefined;
  const target = inline ?? referenceAt(reader, bracket, at);
  if (!target) return undefined;
  if (isLink) reader.lastLinkEnd = target.index;
  reader.unlinkAfter(bracket);
  return reader.close(bracket, at, target.index, (children) =>
    nodeOf(bracket, at, target, children),
  );
};

import { endOfRun } from "../../core/characters";
import { withoutPadding } from "../../core/inline/code-spans";
import type { InlineParser, InlineRule } from "../../core/inline/parser";
import { addOpenSpan, isCutShort } from "../../core/inline/tail";
import { type Match, runAt, sticky } from "../../core/parsimmon";
import { CJK_PUNCTUATION } from "../cjk";
import { headAt, isHeadAt } from "../tags/heads";
import { endOfDollars, findFormulaEnd, type Obstacles } from "./closer";

// Prices and shell variables have single dollar signs too. These rules tell them from formulae.
const singleOpener = sticky(new RegExp(`\\$(?![\\s),]|${CJK_PUNCTUATION.source})`));
const singleCloser = sticky(/(?<!\s)\$(?!\d)(?=(?:s|st|nd|rd|th)?(?![A-Za-z]))/);

/** Gives its closer. */
const latexOpener = sticky(/\\[([]/).map((source) => (source[1] === "(" ? "\\)" : "\\]"));

function obstaclesOf(parser: InlineParser, mindsCode: boolean): Obstacles {
  const { source, literals } = parser;
  return {
    tags: parser.settings.tags,
    isHeadAt: (at) => isHeadAt(parser, at),
    skip(at) {
      if (literals?.has(at)) return at + 1;
      if (!mindsCode || source[at] !== "`") return undefined;
      return parser.codeSpans.spanAt(at)?.end ?? endOfRun(source, at);
    },
  };
}

const endOfOpener = (parser: InlineParser, start: number): number =>
  parser.source[start + 1] === "$"
    ? endOfDollars(parser.source, start, obstaclesOf(parser, false))
    : start + 1;

function search(
  parser: InlineParser,
  from: number,
  closer: string,
): { at: number; isCloser: boolean } {
  const obstacles = obstaclesOf(parser, closer === "$" || closer === "\\)");
  return findFormulaEnd(parser.source, from, parser.source.length, closer, obstacles);
}

function findCloser(parser: InlineParser, from: number, closer: string): number | undefined {
  if (parser.wouldFail(closer, from)) return undefined;
  const { at, isCloser } = search(parser, from, closer);
  if (!isCloser) parser.noteFailure(closer, at);
  return isCloser && at > from ? at : undefined;
}

function addFormula(
  parser: InlineParser,
  start: number,
  closerStart: number,
  fence: number,
): number {
  // In a tag's arguments a formula keeps the backslashes that the tag would take.
  const [from, to] = [parser.toLeaf(start) + fence, parser.toLeaf(closerStart)];
  const value = withoutPadding(parser.leaf.excerpt.slice(from, to));
  return parser.addNode({ type: "inlineMath", start, end: closerStart + fence, value });
}

function readSingle(parser: InlineParser, start: number): number | undefined {
  const { source } = parser;
  const closer = runAt(singleOpener, source, start) && findCloser(parser, start + 1, "$");
  if (!closer || !runAt(singleCloser, source, closer)) return undefined;
  const first = source[start + 1];
  if ("({".includes(first) && source[closer + 1] === first) return undefined;
  return addFormula(parser, start, closer, 1);
}

/** Whether the dollar signs up to `end` are those of an end tag or a closer. */
function endsTag({ source, textStart, settings: { tags } }: InlineParser, end: number): boolean {
  if (!tags) return false;
  const { endTag, rawClose, blockClose } = tags.finder.syntax;
  // The closers differ in their first character, which a typo may have dropped.
  return [endTag, rawClose.slice(1), blockClose.slice(1)].some(
    (token) =>
      token.length > "$$".length && end - token.length >= textStart && source.endsWith(token, end),
  );
}

function readDouble(parser: InlineParser, start: number): number | undefined {
  if (endsTag(parser, start + 2) || start < parser.tagsResumeAt) return undefined;
  const closer = findCloser(parser, start + 2, "$$");
  if (!closer || (parser.settings.tags && headAt(parser, parser.toLeaf(closer)))) return undefined;
  // Dollar signs that end a line are not closed by those that begin the next, which open a block.
  if (/^[ \t]*\n$/.test(parser.source.slice(start + 2, closer))) return undefined;
  return addFormula(parser, start, closer, 2);
}

/** A run of one or two dollar signs pairs with the next run of the same length. */
export const dollarFormula: InlineRule = (parser, start) => {
  let end = endOfOpener(parser, start);
  const { tags } = parser.settings;
  // The last dollar signs may be the prefix of a mistyped tag, which must be reported.
  const last = end - (tags?.finder.syntax.tagPrefix.length ?? 0);
  if (tags && last > start && headAt(parser, parser.toLeaf(last))) end = last;
  if (end - start === 1) return readSingle(parser, start);
  const read = end - start === 2 ? readDouble(parser, start) : undefined;
  if (read === undefined && !endsTag(parser, end)) parser.looseHeads++;
  return read ?? end;
};

const latexOpenerAt = (parser: InlineParser, start: number): Match<string> | undefined =>
  start === parser.escapedHeadEnd ? undefined : runAt(latexOpener, parser.source, start);

export const latexFormula: InlineRule = (parser, start) => {
  const opener = latexOpenerAt(parser, start);
  const closer = opener && findCloser(parser, opener.index, opener.value);
  return closer ? addFormula(parser, start, closer, opener.value.length) : undefined;
};

/** After a single dollar sign. As in `$5`, `$HOME` and `${name}`, which are text until they are closed. */
const priceOrVariable = sticky(/\d|[A-Z_]{3}|\{\w{3}/);

function addOpenFormula(parser: InlineParser, start: number, closer: string): number | undefined {
  const { source, leaf } = parser;
  const from = start + closer.length;
  if (parser.wouldFail(closer, from) || search(parser, from, closer).at < source.length)
    return undefined;
  const tex = leaf.excerpt.slice(parser.toLeaf(from), parser.toLeaf(source.length));
  return addOpenSpan(parser, "inlineMath", start, tex, closer);
}

export const openDollarFormula: InlineRule = (parser, start) => {
  const { source, settings } = parser;
  const end = endOfOpener(parser, start);
  if (end - start > 2 || start < parser.tagsResumeAt || endsTag(parser, end)) return undefined;
  if (settings.tags && headAt(parser, parser.toLeaf(start))) return undefined;
  if (end - start === 2) return addOpenFormula(parser, start, "$$");
  const mayOpen = end < source.length ? runAt(singleOpener, source, start) : isCutShort(parser);
  if (!mayOpen || runAt(priceOrVariable, source, end)) return undefined;
  return addOpenFormula(parser, start, "$");
};

export const openLatexFormula: InlineRule = (parser, start) => {
  const opener = latexOpenerAt(parser, start);
  return opener && addOpenFormula(parser, start, opener.value);
};

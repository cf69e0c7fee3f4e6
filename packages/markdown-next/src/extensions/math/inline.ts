import { endOfRun } from "../../core/characters";
import { withoutPadding } from "../../core/inline/code-spans";
import type { InlineParser, InlineRule } from "../../core/inline/parser";
import { addOpenSpan, hold, isFinal, mayHold } from "../../core/inline/tail";
import { type Match, runAt, sticky } from "../../core/parsimmon";
import { headAt, isHeadAt } from "../tags/heads";
import { isHalfHead } from "../tags/tag-text";
import { endOfDollars, findFormulaEnd, type Obstacles } from "./closer";
import { guessAtSingle, isSingleFormula, mayOpenSingle } from "./single";

/** Gives its closer. */
const latexOpener = sticky(/\\[([]/).map((source) => (source[1] === "(" ? "\\)" : "\\]"));

function obstaclesOf(parser: InlineParser, mindsCode: boolean): Obstacles {
  const { source, literals } = parser;
  return {
    tags: parser.settings.tags,
    isHeadAt: (at) => isHeadAt(parser, at),
    literals,
    endOfCode: mindsCode
      ? (at) => parser.codeSpans.spanAt(at)?.end ?? endOfRun(source, at)
      : undefined,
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
  // GitHub's other form, whose backticks keep the TeX from other parsers.
  const quoted = source[start + 1] === "`" ? parser.codeSpans.spanAt(start + 1) : undefined;
  if (quoted && source[quoted.end] === "$" && !isRegisteredHead(parser, quoted.end))
    return addFormula(parser, start, quoted.end - quoted.fence, 1 + quoted.fence);
  const closer = mayOpenSingle(source, start) && findCloser(parser, start + 1, "$");
  return closer && isSingleFormula(source, start, closer)
    ? addFormula(parser, start, closer, 1)
    : undefined;
}

const isRegisteredHead = (parser: InlineParser, at: number): boolean =>
  parser.settings.tags !== undefined && isHeadAt(parser, at);

/** Whether the dollar signs up to `end` are those of an end tag or a closer. */
export function endsTag(
  {
    source,
    textStart,
    settings: { tags },
  }: Pick<InlineParser, "source" | "textStart" | "settings">,
  end: number,
): boolean {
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

/** What stands between the escaped brackets of a citation, as in `\[7\]` and `\[1, 4-6\]`. */
export const CITED = /[\d, –-]*/;
const cited = sticky(CITED);

function isCitation(parser: InlineParser, start: number, closer: number): boolean {
  const { source, offsets, leaf } = parser;
  if (source[start + 1] !== "[" || runAt(cited, source, start + 2)!.index < closer) return false;
  const beginsLine = start === 0 ? !offsets && !leaf.followsMarker : source[start - 1] === "\n";
  return !beginsLine || (source[closer + 2] ?? "\n") !== "\n" || closer === source.length;
}

export const latexFormula: InlineRule = (parser, start) => {
  const opener = latexOpenerAt(parser, start);
  const closer = opener && findCloser(parser, opener.index, opener.value);
  if (!closer || isCitation(parser, start, closer)) return undefined;
  return addFormula(parser, start, closer, opener.value.length);
};

/** The rest of the text after an opener, if nothing in it ends a formula. */
function openTexOf(parser: InlineParser, start: number, closer: string): string | undefined {
  const { source, leaf } = parser;
  const from = start + closer.length;
  if (parser.wouldFail(closer, from) || search(parser, from, closer).at < source.length)
    return undefined;
  return leaf.excerpt.slice(parser.toLeaf(from), parser.toLeaf(source.length));
}

const holdIfShort: InlineRule = (parser, at) =>
  mayHold(parser, at) ? hold(parser, at) : undefined;

function openSingle(parser: InlineParser, start: number): number | undefined {
  const text =
    !isFinal(parser) && mayOpenSingle(parser.source, start) && openTexOf(parser, start, "$");
  if (typeof text !== "string") return undefined;
  const guess = guessAtSingle(text);
  if (guess !== "formula") return guess === "text" ? undefined : holdIfShort(parser, start);
  const tex = text[0] === "`" ? text.replaceAll("`", "") : text;
  return addOpenSpan(parser, "inlineMath", start, tex, "$");
}

export const openDollarFormula: InlineRule = (parser, start) => {
  const { source, settings } = parser;
  const end = endOfOpener(parser, start);
  if (end - start > 2 || start < parser.tagsResumeAt || endsTag(parser, end)) return undefined;
  if (settings.tags && headAt(parser, parser.toLeaf(start))) return undefined;
  if (end - start === 1) return openSingle(parser, start);
  const tex = openTexOf(parser, start, "$$");
  const isHalfName =
    isFinal(parser) && settings.tags && isHalfHead(source.slice(start), settings.tags);
  return tex === undefined || isHalfName
    ? undefined
    : addOpenSpan(parser, "inlineMath", start, tex, "$$");
};

export const openLatexFormula: InlineRule = (parser, start) => {
  const opener = latexOpenerAt(parser, start);
  const tex = opener && openTexOf(parser, start, opener.value);
  if (tex === undefined) return undefined;
  if (isCitation(parser, start, parser.source.length)) return holdIfShort(parser, start);
  return addOpenSpan(parser, "inlineMath", start, tex, opener!.value);
};

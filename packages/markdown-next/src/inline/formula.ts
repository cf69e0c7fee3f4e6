import P from "parsimmon";
import { CJK_PUNCTUATION, endOfRun } from "../common/characters";
import { withoutPadding } from "../common/code-spans";
import { endOfSigns, findFormulaEnd, type Obstacles } from "../common/formulae";
import { runAt, sticky } from "../parsimmon";
import { headAt, isHeadAt } from "./heads";
import type { InlineReader, Rule } from "./reader";

// Prices and shell variables have single signs too. These rules tell them from formulae.
export const singleOpener = sticky(new RegExp(`\\$(?![\\s),]|${CJK_PUNCTUATION.source})`));
const singleCloser = sticky(/(?<!\s)\$(?!\d)(?=(?:s|st|nd|rd|th)?(?![A-Za-z]))/);

/** Gives its closer. */
export const latexOpener = P.alt(sticky(/\\\(/).result("\\)"), sticky(/\\\[/).result("\\]"));

export function obstaclesOf(reader: InlineReader, mindsCode: boolean): Obstacles {
  const { source, literals } = reader;
  return {
    tags: reader.settings.tags,
    isHeadAt: (at) => isHeadAt(reader, at),
    skip(at) {
      if (literals?.has(at)) return at + 1;
      if (!mindsCode || source[at] !== "`") return undefined;
      return reader.codeSpans.spanAt(at)?.end ?? endOfRun(source, at);
    },
  };
}

function findCloser(reader: InlineReader, from: number, closer: string): number | undefined {
  if (reader.wouldFail(closer, from)) return undefined;
  const { source } = reader;
  const obstacles = obstaclesOf(reader, closer === "$" || closer === "\\)");
  const { at, isCloser } = findFormulaEnd(source, from, source.length, closer, obstacles);
  if (!isCloser) reader.noteFailure(closer, at);
  return isCloser && at > from ? at : undefined;
}

function addFormula(
  reader: InlineReader,
  start: number,
  closerStart: number,
  fence: number,
): number {
  // In a tag's arguments a formula keeps the backslashes that the tag would take.
  const [from, to] = [reader.toLeaf(start) + fence, reader.toLeaf(closerStart)];
  const value = withoutPadding(reader.leaf.excerpt.slice(from, to));
  return reader.addNode({ type: "inlineMath", start, end: closerStart + fence, value });
}

function readSingle(reader: InlineReader, start: number): number | undefined {
  const { source } = reader;
  const closer = runAt(singleOpener, source, start) && findCloser(reader, start + 1, "$");
  if (!closer || !runAt(singleCloser, source, closer)) return undefined;
  const first = source[start + 1];
  if ("({".includes(first) && source[closer + 1] === first) return undefined;
  return addFormula(reader, start, closer, 1);
}

/** Whether the signs up to `end` are those of an end tag or a closer. */
export function endsTag(
  { source, textStart, settings: { tags } }: InlineReader,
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

function readDouble(reader: InlineReader, start: number): number | undefined {
  if (endsTag(reader, start + 2) || start < reader.tagsResumeAt) return undefined;
  const closer = findCloser(reader, start + 2, "$$");
  if (!closer || (reader.settings.tags && headAt(reader, reader.toLeaf(closer)))) return undefined;
  // Signs that end a line are not closed by those that begin the next, which open a block.
  if (/^[ \t]*\n$/.test(reader.source.slice(start + 2, closer))) return undefined;
  return addFormula(reader, start, closer, 2);
}

/** A run of one or two signs pairs with the next run of the same length. */
export const formula: Rule = (reader, start) => {
  let end = endOfSigns(reader.source, start, obstaclesOf(reader, false));
  const { tags } = reader.settings;
  // The last signs may be the prefix of a mistyped tag, which must be reported.
  const last = end - (tags?.finder.syntax.tagPrefix.length ?? 0);
  if (tags && last > start && headAt(reader, reader.toLeaf(last))) end = last;
  if (end - start === 1) return readSingle(reader, start);
  const read = end - start === 2 ? readDouble(reader, start) : undefined;
  if (read === undefined && !endsTag(reader, end)) reader.looseHeads++;
  return read ?? end;
};

export const latexFormula: Rule = (reader, start) => {
  const opener = start !== reader.escapedHeadEnd && runAt(latexOpener, reader.source, start);
  const closer = opener && findCloser(reader, opener.index, opener.value);
  return closer ? addFormula(reader, start, closer, opener.value.length) : undefined;
};

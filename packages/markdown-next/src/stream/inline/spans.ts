// Code and formulae. Nothing is read in them, so an open one takes the rest of the text.

import { endOfRun } from "../../common/characters";
import { endOfSigns, findFormulaEnd } from "../../common/formulae";
import { startOfHalfToken } from "../../common/tag-text";
import { endsTag, latexOpener, obstaclesOf, singleOpener } from "../../inline/formula";
import { headAt } from "../../inline/heads";
import type { InlineReader, Rule } from "../../inline/reader";
import { runAt, sticky } from "../../parsimmon";
import { addPending, hold, isCutShort, mayHold } from "./holding";

/** After a single sign. As in `$5`, `$HOME` and `${name}`, which are text until they are closed. */
const priceOrVariable = sticky(/\d|[A-Z_]{3}|\{\w{3}/);

function addSpan(
  reader: InlineReader,
  type: "inlineCode" | "inlineMath",
  start: number,
  written: string,
  closer: string,
): number | undefined {
  const end = isCutShort(reader) ? startOfHalfToken(written, [closer]) : written.length;
  const value = written.slice(0, end).replace(/^[ \n]/, "");
  if (value === "") return mayHold(reader, start) ? hold(reader, start) : undefined;
  return addPending(reader, { type, start, end: reader.source.length, value });
}

export const openCodeSpan: Rule = (reader, start) => {
  const { source } = reader;
  if (reader.codeSpans.spanAt(start)) return undefined;
  const end = endOfRun(source, start);
  return addSpan(reader, "inlineCode", start, source.slice(end), source.slice(start, end));
};

function addFormula(reader: InlineReader, start: number, closer: string): number | undefined {
  const { source, leaf } = reader;
  const from = start + closer.length;
  if (reader.wouldFail(closer, from)) return undefined;
  const obstacles = obstaclesOf(reader, closer === "$" || closer === "\\)");
  if (findFormulaEnd(source, from, source.length, closer, obstacles).at < source.length) {
    return undefined;
  }
  const tex = leaf.excerpt.slice(reader.toLeaf(from), reader.toLeaf(source.length));
  return addSpan(reader, "inlineMath", start, tex, closer);
}

export const openFormula: Rule = (reader, start) => {
  const { source, settings } = reader;
  const end = endOfSigns(source, start, obstaclesOf(reader, false));
  if (end - start > 2 || start < reader.tagsResumeAt || endsTag(reader, end)) return undefined;
  if (settings.tags && headAt(reader, reader.toLeaf(start))) return undefined;
  if (end - start === 2) return addFormula(reader, start, "$$");
  const mayOpen = end < source.length ? runAt(singleOpener, source, start) : isCutShort(reader);
  return mayOpen && !runAt(priceOrVariable, source, end)
    ? addFormula(reader, start, "$")
    : undefined;
};

export const openLatexFormula: Rule = (reader, start) => {
  const opener = start !== reader.escapedHeadEnd && runAt(latexOpener, reader.source, start);
  return opener ? addFormula(reader, start, opener.value) : undefined;
};

import type { Problem, Root } from "@yume-dsl/markdown-next";
import type { LineIndex } from "@yume-dsl/rich-text";
import { withoutLoneCr } from "@yume-dsl/rich-text/internal";
import type { LintReading } from "@yume-dsl/token-walker";
import type { ResolvedConfig } from "../config/resolved";
import { linesOf } from "../lint/lines";
import { firstOverlapping, mergeRanges, type Range, rangeOf, spanOf, startOf } from "../ranges";
import { type Language, languageOf } from "./language";
import { markersOf, mask } from "./mask";
import { hostProblemOf, isInAlertTitle, isLimit } from "./problems";
import { type Listed, Structure } from "./structure";
import { Survey } from "./survey";

/** The one reading of a Markdown text, and all that lint takes from it. */
export interface MarkdownDocument {
  text: string;
  language: Language;
  root: Root;
  survey: Survey;
  lines: LineIndex;
  /** Those of the tree, but for the ones in content that is shown as written. */
  problems: Problem[];
  /** What stands for blockquotes, lists and footnotes at the start of their lines. */
  markers: Range[];
  /** What is blanked out in the source that rules get: the markers, and code. */
  hidden: Range[];
  /** The text with spaces for those markers. */
  withoutMarkers(): string;
  reading: LintReading & { markdown: Root };
}

/** The key of the document in a rule's context. A symbol keeps it out of what users may rely on. */
export const DOCUMENT = Symbol("document");

/** @param source With its code masked, since a formula may have taken the end tag. */
function withUnknownTags(
  tags: Listed[],
  problems: Problem[],
  source: string,
  endTag: string,
): Listed[] {
  const unknown = problems.filter(
    ({ code, closer }) =>
      code === "UNKNOWN_TAG" && closer && source.startsWith(endTag, closer.start.offset),
  );
  return unknown.length === 0
    ? tags
    : [...tags, ...unknown].sort((a, b) => startOf(a) - startOf(b));
}

export function readMarkdown(
  text: string,
  config: ResolvedConfig,
  root = languageOf(config).parseTree(text),
): MarkdownDocument {
  const language = languageOf(config);
  const survey = new Survey(root, language);
  const problems = root.data!.problems!.filter(
    (problem) => !firstOverlapping(survey.asWritten, startOf(problem), startOf(problem) + 1),
  );
  const lines = linesOf(text);
  const withLineFeeds = withoutLoneCr(text);
  const markers = markersOf(withLineFeeds, survey);
  const hidden = markers.length > 0 ? mergeRanges([...markers, ...survey.code]) : survey.code;
  const source = mask(withLineFeeds, hidden);
  const tags = withUnknownTags(survey.tags, problems, source, language.syntax.endTag);
  let unmarked: string | undefined;
  const withoutMarkers = (): string =>
    (unmarked ??= mask(withLineFeeds, markers, (length) => " ".repeat(length)));
  const tables = survey.tables.map((table) => rangeOf(spanOf(table)));
  const reading = {
    source,
    tree: new Structure(source, tags, markers, lines, language, tables, withoutMarkers).build(),
    markdown: root,
    hostProblems: problems
      .filter(
        (problem) =>
          !isLimit(problem) &&
          problem.code !== "REQUIRED_ATTRIBUTE" &&
          !isInAlertTitle(problem, root),
      )
      .map((problem) => hostProblemOf(problem, text, root, lines)),
  };
  return {
    text,
    language,
    root,
    survey,
    lines,
    problems,
    markers,
    hidden,
    withoutMarkers,
    reading,
  };
}

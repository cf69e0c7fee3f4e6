// Whether a delimiter run can open or close depends on the character on each side of it.

import { characterAt, characterBefore } from "../characters";
import type { DelimiterRun } from "./delimiters";
import type { InlineParser } from "./parser";

type Side = "space" | "punctuation" | "word";

const SPACE = /^$|[\p{Zs}\t\n\f\r]/u;
const PUNCTUATION = /[\p{P}\p{S}]/u;

function sideOf(character: string): Side {
  if (character === " ") return "space";
  if (character >= "a" && character <= "z") return "word";
  return SPACE.test(character) ? "space" : PUNCTUATION.test(character) ? "punctuation" : "word";
}

/** Whether a run can have the `inner` side as its content. */
const flanks = (inner: Side, outer: Side): boolean =>
  inner === "word" || (inner === "punctuation" && outer !== "word");

/** Adds the run from `start` to `end`, if it can open or close, and gives it. */
export function addRun(
  parser: InlineParser,
  start: number,
  end: number,
  wrap?: DelimiterRun["wrap"],
): DelimiterRun | undefined {
  const { source } = parser;
  const character = source[start];
  const previous = characterBefore(source, start);
  const next = characterAt(source, end);
  const before = sideOf(previous);
  const after = sideOf(next);
  const unspaced =
    (before === "punctuation" || after === "punctuation") &&
    parser.settings.isUnspaced?.(previous, next);
  const left = unspaced ? after !== "space" : flanks(after, before);
  const right = unspaced ? before !== "space" : flanks(before, after);

  const canOpen = left && (character !== "_" || !right || before === "punctuation");
  const canClose = right && (character !== "_" || !left || after === "punctuation");
  if (!canOpen && !canClose) return undefined;
  const length = end - start;
  const run: DelimiterRun = {
    type: "run",
    character,
    start,
    length,
    unusedStart: start,
    unused: length,
    canOpen,
    canClose,
    contentIndex: 0,
    wrap,
  };
  parser.add(run, start, end);
  return run;
}

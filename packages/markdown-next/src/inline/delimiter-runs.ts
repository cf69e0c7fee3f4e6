// Whether a run of `*`, `_` or `~` can open or close depends on the character on each side of it.

import { characterAt, characterBefore, CJK, endOfRun } from "../common/characters";
import type { Rule } from "./reader";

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

export const delimiterRun: Rule = (reader, start) => {
  const { source } = reader;
  const character = source[start];
  const end = endOfRun(source, start);
  const length = end - start;
  if (character === "~" && length !== 2) return end;

  const previous = characterBefore(source, start);
  const next = characterAt(source, end);
  const before = sideOf(previous);
  const after = sideOf(next);
  // These languages put no space outside their punctuation, so none is asked for.
  const unspaced =
    (before === "punctuation" || after === "punctuation") &&
    reader.settings.cjk &&
    (CJK.test(previous) || CJK.test(next));
  const left = unspaced ? after !== "space" : flanks(after, before);
  const right = unspaced ? before !== "space" : flanks(before, after);

  const canOpen = left && (character !== "_" || !right || before === "punctuation");
  const canClose = right && (character !== "_" || !left || after === "punctuation");
  if (!canOpen && !canClose) return end;
  return reader.add(
    {
      type: "run",
      character,
      start,
      length,
      unusedStart: start,
      unused: length,
      canOpen,
      canClose,
      contentIndex: 0,
    },
    start,
    end,
  );
};

import { firstOverlapping } from "../ranges";
import { completeArgument } from "./complete-argument";
import { completeNamedTag, completeTag } from "./complete-tag";
import type { Reading } from "./reading";
import { tagNameAround } from "./tag-name";
import type { Completions } from "./types";
import type { Vocabulary } from "./vocabulary";

/** Editors ask at nearly every key, so the document is read only if something may be offered. */
export function completionsAt(
  offset: number,
  text: string,
  vocabulary: Vocabulary,
  read: () => Reading,
): Completions | undefined {
  const name = tagNameAround(text, offset, vocabulary);
  if (name) return completeTag(offset, name, read());
  const named = vocabulary.hasSpellings ? completeNamedTag(offset, text, read) : undefined;
  if (named || !(vocabulary.hasValues || vocabulary.hasSpellings)) return named;
  const reading = read();
  const isInCode =
    reading.markdown && firstOverlapping(reading.markdown.survey.code, offset, offset);
  return isInCode ? undefined : completeArgument(offset, reading);
}

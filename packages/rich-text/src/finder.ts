import { hasHeadAt, nameAt } from "./scan/heads";
import { Language } from "./scan/language";
import { MarkdownRanges } from "./scan/markdown-ranges";
import { TagSearch } from "./scan/search";
import { Tape } from "./scan/tape";
import { isLineEnd } from "./strings";
import type { TagFinder, TagFinderOptions } from "./types/finder";

/**
 * Creates a tag finder, which tells another parser whether a tag starts at an offset and where the
 * tag ends. With `handlers`, it finds only the registered tags, in the forms that they support.
 * Without `handlers`, it finds every tag. The total time of all lookups in one text is linear in
 * the length of the text.
 */
export function createTagFinder(options: TagFinderOptions = {}): TagFinder {
  return finderOf(options, options.markdown ? MarkdownRanges : undefined);
}

/** @param Ranges Finds Markdown's code. Our own Markdown parser knows that, and leaves it out of a bundle. */
export function finderOf(options: TagFinderOptions, Ranges?: typeof MarkdownRanges): TagFinder {
  // A lookup runs no user code that could start another, so one tape serves them all.
  const tape = new Tape();
  const language = new Language(options);
  return {
    syntax: language.syntax,
    hasHeadAt: (text, offset) => hasHeadAt(language, text, offset),
    lookupIn(text) {
      const search = new TagSearch(language, text, tape, Ranges);
      return (offset) => search.tagAt(offset);
    },
    nameAt: (text, offset) => nameAt(language, text, offset),
    endsLineAt: (text, offset) => isLineEnd(text, offset, language.allowsSpaces),
    argumentsIn: (text, isText) => new TagSearch(language, text, tape, Ranges, isText),
  };
}

import fc from "fast-check";
import { fragment, soup, syntaxes, wellFormed } from "./documents";

/**
 * Plans for edits that add, split and delete delimiters, line breaks and surrogate pairs.
 * `editOf` fits a plan to a source.
 */
export const edits = (syntax = syntaxes.default, maxLength = 8) =>
  fc.array(
    fc.record({
      place: fc.noBias(fc.nat()),
      aim: fc.option(fragment(syntax), { freq: 3 }),
      into: fc.nat(3),
      removed: fc.constantFrom(0, 0, 0, 1, 1, 2, 6, 40, 3000),
      newText: fc.oneof(fc.constantFrom("", "x", "\ud83d"), fragment(syntax), soup(syntax, 4)),
    }),
    { minLength: 1, maxLength, size: "max" },
  );

/** The edit for a plan, at or in the next delimiter that it aims at, and the source after it. */
export function editOf(source, { place, aim, into, removed, newText }) {
  const from = place % (source.length + 1);
  const found = aim === null ? -1 : source.indexOf(aim, from);
  const startOffset = Math.min(source.length, found < 0 ? from : found + into);
  const oldEndOffset = Math.min(source.length, startOffset + removed);
  return {
    edit: { startOffset, oldEndOffset, newText },
    newSource: source.slice(0, startOffset) + newText + source.slice(oldEndOffset),
  };
}

/** Documents of many kilobytes, so that an edit is read apart from most of them. Some are broken. */
export function longDocuments(syntax = syntaxes.default) {
  const filler = fc.constant("Some plain words, to make it long. ".repeat(60));
  const part = fc.oneof(
    { weight: 5, arbitrary: wellFormed(syntax) },
    { weight: 5, arbitrary: filler },
    { weight: 1, arbitrary: soup(syntax, 3) },
  );
  return fc.array(part, { minLength: 4, maxLength: 30, size: "max" }).map((all) => all.join(""));
}

// The tree has the values of a directive or an XML tag, and not their places. The parser's own functions
// find those, in the text with spaces for its markers.

import {
  directiveNameAt,
  lineDirectiveAt,
  type NamedHead,
  readDirective,
  xmlHeadAt,
} from "@yume-dsl/markdown-next/internal";
import type { Language } from "./language";

/** @param labelEnd Where the label of an inline directive ends, if that is known. */
export function namedHeadAt(
  text: string,
  at: number,
  language: Language,
  labelEnd?: number,
): NamedHead | undefined {
  if (text[at] === "<") return xmlHeadAt(text, at, (name) => language.spells("xml", name));
  if (text[at + 1] === ":") {
    const line = text.slice(0, text.indexOf("\n", at) + 1 || text.length);
    return lineDirectiveAt(line, at, language.settings);
  }
  const head = directiveNameAt(text, at);
  return head && readDirective(head, text, labelEnd === undefined ? undefined : () => labelEnd);
}

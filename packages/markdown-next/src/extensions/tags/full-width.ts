// A tag with a full-width bracket is text. Its end is still looked for, to tell what form was meant,
// and to keep its prefix from opening a formula.

import { inFullWidth } from "@yume-dsl/rich-text";
import type { InlineParser } from "../../core/inline/parser";
import { headAt, isHeadAt, markAsText, syntaxOf } from "./heads";

/** Whether the head that begins a line has its end tag there, with brackets of either width. */
function endsOnLine(parser: InlineParser, start: number, line: string): boolean {
  const { tagClose, endTag } = syntaxOf(parser);
  const [wideLine, wideEnd] = [line, endTag].map(inFullWidth);
  const hasHeadAt = (at: number): boolean => {
    const head = headAt(parser, parser.toLeaf(start + at));
    return head !== undefined && head.kind !== "escaped";
  };
  let open = 0;
  for (let at = 0; at < line.length; at++) {
    if (hasHeadAt(at)) open++;
    else if (wideLine.startsWith(wideEnd, at) && !hasHeadAt(at + tagClose.length)) open--;
    if (open === 0) return true;
  }
  return false;
}

/** The form of the opener, in either width, with which the head at `at` fills its line. */
export function formOpenedOnLine(parser: InlineParser, at: number): "raw" | "block" | undefined {
  const { source } = parser;
  if (at > 0 && source[at - 1] !== "\n") return undefined;
  const lineEnd = source.indexOf("\n", at);
  const line = source.slice(at, lineEnd < 0 ? undefined : lineEnd).trimEnd();
  const endsIn = (token: string): boolean =>
    inFullWidth(line.slice(-token.length)) === inFullWidth(token);
  const { rawOpen, blockOpen } = syntaxOf(parser);
  const form = endsIn(rawOpen) ? "raw" : endsIn(blockOpen) ? "block" : undefined;
  return form && endsOnLine(parser, at, line) ? undefined : form;
}

/** Keeps the prefix after a full-width bracket from opening a formula. Tells whether it found one. */
export function markFullWidthEnd(parser: InlineParser, from: number): boolean {
  const { tagClose, endTag } = syntaxOf(parser);
  const token = inFullWidth(tagClose) + endTag.slice(tagClose.length);
  if (parser.wouldFail(token, from)) return false;
  const at = parser.source.indexOf(token, from);
  parser.noteFailure(token, at < 0 ? parser.source.length : at);
  // In `（a）$$bold(` the prefix is that of the next tag.
  if (at < 0 || isHeadAt(parser, at + tagClose.length)) return false;
  markAsText(parser, parser.toLeaf(at), parser.toLeaf(at) + token.length);
  return true;
}

// CommonMark's constructs, in order of precedence. The core writes their elements.

import { INDENTED } from "../core/block/parser";
import { endOfRun } from "../core/characters";
import { defineExtension } from "../core/extension";
import { addRun } from "../core/inline/delimiter-runs";
import type { InlineRule } from "../core/inline/parser";
import { always, holding } from "../core/inline/tail";
import { Precedence } from "../core/rule-table";
import { autolink } from "./autolink";
import { startBlockquote } from "./blockquote";
import { backslashBreak, lineEnding } from "./breaks";
import { codeSpan, openCodeSpan } from "./code-span";
import { takeDefinitions } from "./definition";
import { backslashEscape, characterReference, HALF_REFERENCE } from "./escapes";
import { startFencedCode } from "./fenced-code";
import { startHeading, underlineHeading } from "./heading";
import { startIndentedCode } from "./indented-code";
import { closeBracket, openBracket } from "./links";
import { startListItem } from "./list";
import { halfDefinition, halfTarget, settleBrackets } from "./open-links";
import { startThematicBreak } from "./thematic-break";

const emphasisRun: InlineRule = (parser, start) => {
  const end = endOfRun(parser.source, start);
  addRun(parser, start, end);
  return end;
};

export const commonMark = defineExtension({
  takes: (marker) => /^(?:[*_`\\[\]<&]|!$)/.test(marker),
  blockRules: [
    [Precedence.CommonMark, [">"], startBlockquote],
    [Precedence.CommonMark, ["#"], startHeading],
    [Precedence.CommonMark, ["`", "~"], startFencedCode],
    [Precedence.CommonMark, ["=", "-"], underlineHeading],
    [Precedence.CommonMark, ["*", "-", "_"], startThematicBreak],
    [Precedence.CommonMark, [..."-+*0123456789"], startListItem],
    [Precedence.CommonMark, [INDENTED], startIndentedCode],
  ],
  inlineRules: [
    [Precedence.CommonMark, ["\n"], lineEnding],
    [Precedence.CommonMark, ["\\"], backslashEscape],
    [Precedence.CommonMark, ["\\"], backslashBreak],
    [Precedence.CommonMark, ["&"], characterReference],
    [Precedence.CommonMark, ["`"], codeSpan],
    [Precedence.CommonMark, ["<"], autolink],
    [Precedence.CommonMark, ["[", "!["], openBracket],
    [Precedence.CommonMark, ["]"], closeBracket],
    [Precedence.CommonMark, ["*", "_"], emphasisRun],
  ],
  parsing: { takeDefinitions, acceptsUrl: () => true },
  tailRules: [
    [Precedence.CommonMark, ["\\"], holding(/\\/, always)],
    [Precedence.CommonMark, ["&"], holding(HALF_REFERENCE)],
    [Precedence.CommonMark, ["`"], openCodeSpan],
    [Precedence.CommonMark, ["<"], holding(/<(?:[A-Za-z!/][^\s<>]*)?/)],
    // After a word it is an exclamation.
    [Precedence.CommonMark, ["!"], holding(/(?<![A-Za-z\d])!/)],
    [Precedence.CommonMark, ["["], halfDefinition],
    [Precedence.CommonMark, ["]"], halfTarget],
    [Precedence.CommonMark, ["*", "_"], holding(/[*_]+/)],
  ],
  finishTail: settleBrackets,
  nodes: {
    definition: { fields: ["identifier", "label", "title", "url"] },
    image: { fields: ["title", "url", "alt"] },
    linkReference: { fields: ["identifier", "label", "referenceType", "children"] },
    imageReference: { fields: ["identifier", "label", "referenceType", "alt"] },
  },
});

import { decodeHTMLStrict } from "entities/decode";
import { sticky } from "../parsimmon";
import { ASCII_PUNCTUATION, CHARACTER_REFERENCE } from "../common/unescape";
import { type Rule, textRuleOf } from "./reader";

export const backslashEscape: Rule = textRuleOf(
  sticky(new RegExp(`\\\\${ASCII_PUNCTUATION.source}`)).map((escape) => escape[1]),
);

/** A name that HTML does not know decodes to itself. */
export const characterReference: Rule = textRuleOf(
  sticky(CHARACTER_REFERENCE).map(decodeHTMLStrict),
);

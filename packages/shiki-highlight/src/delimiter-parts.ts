import type { SyntaxInput } from "@yume-dsl/rich-text";

/**
 * The role of a part of a delimiter, named after its key in `HighlightColors`. `punct` is the tag
 * prefix.
 */
export type DelimiterRole = "bracket" | "operator" | "end" | "punct";

/** A part of a delimiter that has a single colour. Its text is never empty. */
export interface DelimiterPart {
  role: DelimiterRole;
  text: string;
}

/** The names of the delimiters that consist of several parts. */
export type CompoundDelimiter = "endTag" | "rawOpen" | "blockOpen" | "rawClose" | "blockClose";

const partsOf = (...parts: [DelimiterRole, string][]): DelimiterPart[] =>
  parts.filter(([, text]) => text !== "").map(([role, text]) => ({ role, text }));

/** Cuts `start` off a delimiter, or nothing if the delimiter begins otherwise. */
const cut = (token: string, start: string): [start: string, rest: string] =>
  token.startsWith(start) ? [start, token.slice(start.length)] : ["", token];

/**
 * Splits each compound delimiter of a syntax into its parts. Parts that a delimiter does not have
 * are omitted, so joining the parts always produces the delimiter.
 */
export function delimiterParts(syntax: SyntaxInput): Record<CompoundDelimiter, DelimiterPart[]> {
  const { tagClose, tagPrefix } = syntax;
  const afterArguments = (token: string, role: DelimiterRole): DelimiterPart[] => {
    const [bracket, rest] = cut(token, tagClose);
    return partsOf(["bracket", bracket], [role, rest]);
  };
  const closer = (token: string, opener: string): DelimiterPart[] => {
    const [operator, rest] = cut(token, cut(opener, tagClose)[1]);
    const prefix = rest.endsWith(tagPrefix) ? tagPrefix : "";
    const word = rest.slice(0, rest.length - prefix.length);
    return partsOf(["operator", operator], ["end", word], ["punct", prefix]);
  };
  return {
    endTag: afterArguments(syntax.endTag, "punct"),
    rawOpen: afterArguments(syntax.rawOpen, "operator"),
    blockOpen: afterArguments(syntax.blockOpen, "operator"),
    rawClose: closer(syntax.rawClose, syntax.rawOpen),
    blockClose: closer(syntax.blockClose, syntax.blockOpen),
  };
}

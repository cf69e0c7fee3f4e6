import { longestFirst, resolveSyntax, type SyntaxInput } from "./config";

/**
 * The place of some text in a document: the top level, a tag's arguments, a block body or a raw
 * body.
 */
export type TextPlace = "root" | "args" | "block" | "raw";

/**
 * Returns the delimiters that can be escaped in the given place, sorted from longest to shortest.
 */
export function escapableIn(where: TextPlace, syntax: SyntaxInput): string[] {
  const brackets = [syntax.endTag, syntax.tagOpen, syntax.tagClose];
  switch (where) {
    case "root":
      return longestFirst(brackets);
    case "block":
      return longestFirst([...brackets, syntax.blockClose]);
    case "raw":
      return [syntax.rawClose];
    case "args": {
      const { rawOpen, blockOpen, tagDivider, escapeChar } = syntax;
      return longestFirst([...brackets, rawOpen, blockOpen, tagDivider, escapeChar]);
    }
  }
}

/** Escapes `value` so that it matches literally inside a regular expression. */
export const escapeRegex = (value: string): string => value.replace(/[|\\{}()[\]^$+*?.-]/g, "\\$&");

/**
 * Escapes text, such as untrusted input, for the given place in a document. The result parses back
 * to the same text, and can neither open nor close a tag.
 *
 * @example
 * `$$bold(${escapeText(name, "args")})$$`
 */
export function escapeText(
  text: string,
  where: TextPlace = "root",
  syntax?: Partial<SyntaxInput>,
): string {
  if (typeof text !== "string") {
    throw new TypeError(`escapeText expected a string, but got ${typeof text}.`);
  }
  if (!["root", "args", "block", "raw"].includes(where)) {
    throw new TypeError(`Expected "root", "args", "block" or "raw", but got ${String(where)}.`);
  }
  const config = resolveSyntax(syntax);
  const { escapeChar, endTag } = config;
  // Handlers undo the escapes of closers too, which keeps arguments from ending a block around them.
  const tokens = where === "args" ? config.escapableTokens : escapableIn(where, config);
  const outsideArguments = where === "root" || where === "block";

  return text.replace(new RegExp(tokens.map(escapeRegex).join("|"), "g"), (token, at: number) => {
    // Escaped, a last bracket would join the prefix of a tag that follows into an escaped end tag.
    const leaveBare =
      outsideArguments &&
      text.length - at < endTag.length &&
      endTag.startsWith(text.slice(at)) &&
      !text.endsWith(escapeChar, at);
    return leaveBare ? token : escapeChar + token;
  });
}

/** Unescapes a raw body. The only delimiter that can be escaped there is the closer, `rawClose`. */
export const unescapeRawBody = (body: string, { escapeChar, rawClose }: SyntaxInput): string =>
  body.includes(escapeChar) ? body.split(escapeChar + rawClose).join(rawClose) : body;

import { longestFirst, resolveSyntax, type SyntaxInput } from "./config";

/** Where text stands: at the top level, in arguments, in a block body or in a raw body. */
export type TextPlace = "root" | "args" | "block" | "raw";

/** The delimiters before which the parser reads an escape in that place, longest first. */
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

/** Makes `value` match itself inside a regular expression. */
export const escapeRegex = (value: string): string => value.replace(/[|\\{}()[\]^$+*?.-]/g, "\\$&");

/**
 * Escapes someone's words for a place in a document, so that they read back as themselves and can
 * neither open nor close a tag.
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

/** Undoes the one escape that a raw body has: that of its closer. */
export const unescapeRawBody = (body: string, { escapeChar, rawClose }: SyntaxInput): string =>
  body.includes(escapeChar) ? body.split(escapeChar + rawClose).join(rawClose) : body;

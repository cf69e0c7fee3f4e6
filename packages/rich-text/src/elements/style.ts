/**
 * A CSS property and its value. The property name is in lower case, unless it is a custom property.
 */
export type Declaration = [property: string, value: string];

// A string or bracket that is never closed takes the rest, which keeps the time linear.
const PIECE = /\/\*[^]*?(?:\*\/|$)|"[^"]*"?|'[^']*'?|\([^)]*\)?|[^"'(;/]+|[;/]/g;
const PROPERTY = /^(?:--[\w-]+|-?[a-z][a-z-]*)$/i;

/** Parses a `style` attribute. Like a browser, it skips anything that is not a declaration. */
export function readStyle(style: string): Declaration[] {
  const parts = [""];
  for (const [piece] of style.matchAll(PIECE)) {
    if (piece === ";") parts.push("");
    else if (!piece.startsWith("/*")) parts[parts.length - 1] += piece;
  }
  return parts.flatMap((part): Declaration[] => {
    const colon = part.indexOf(":");
    const property = part.slice(0, colon).trim();
    const value = part
      .slice(colon + 1)
      .replace(/!\s*important/i, "")
      .trim();
    if (colon === -1 || !PROPERTY.test(property) || !value) return [];
    return [[property.startsWith("--") ? property : property.toLowerCase(), value]];
  });
}

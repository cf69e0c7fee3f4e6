import type { HtmlSpelling } from "@yume-dsl/rich-text/elements";
import type { BaseSettings } from "../context";

const SPECIAL = /[&<>"]/g;

/** In a longer text, four searches for one character are faster than one for any of them. */
const SHORT_TEXT = 48;

const hasSpecial = (text: string): boolean =>
  text.includes('"') || text.includes("<") || text.includes(">") || text.includes("&");

function referenceFor(code: number): string {
  if (code === 0x3c) return "&lt;";
  if (code === 0x3e) return "&gt;";
  return code === 0x26 ? "&amp;" : "&quot;";
}

/** Escapes the four characters that CommonMark's HTML does. No function of `entities` has that set. */
export function escapeHtml(text: string): string {
  if (text.length > SHORT_TEXT && !hasSpecial(text)) return text;
  SPECIAL.lastIndex = 0;
  if (!SPECIAL.test(text)) return text;
  let escaped = "";
  let copied = 0;
  do {
    const at = SPECIAL.lastIndex - 1;
    escaped += text.slice(copied, at) + referenceFor(text.charCodeAt(at));
    copied = at + 1;
  } while (SPECIAL.test(text));
  return escaped + text.slice(copied);
}

/** Every void element ends in a slash. */
export const SLASHED: HtmlSpelling = {
  text: escapeHtml,
  attribute(name, value) {
    // A plugin's attributes are unchecked, and one with no value is left out.
    if (value === undefined || value === null) return "";
    return ` ${name}="${value === true ? "" : escapeHtml(String(value))}"`;
  },
  endOfVoid: () => " />",
};

/** GFM writes a checkbox, unlike its other void elements, with no slash. */
const AS_SPECIFIED: HtmlSpelling = {
  ...SLASHED,
  endOfVoid: (name) => (name === "input" ? ">" : " />"),
};

export const serializerOptionsOf = ({ dialect }: BaseSettings): HtmlSpelling =>
  dialect.tidiesEmptyElements ? SLASHED : AS_SPECIFIED;

import type { HtmlSpelling } from "@yume-dsl/rich-text/elements";
import type { Dialect } from "../dialects";

const SPECIAL = /[&<>"]/g;

const referenceFor = (special: string): string =>
  special === "<" ? "&lt;" : special === ">" ? "&gt;" : special === "&" ? "&amp;" : "&quot;";

/** Escapes the four characters that CommonMark's HTML does. No function of `entities` has that set. */
export function escapeHtml(text: string): string {
  let escaped = "";
  let copied = 0;
  for (SPECIAL.lastIndex = 0; SPECIAL.test(text); copied = SPECIAL.lastIndex) {
    const at = SPECIAL.lastIndex - 1;
    escaped += text.slice(copied, at) + referenceFor(text[at]);
  }
  return copied === 0 ? text : escaped + text.slice(copied);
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

/** GFM writes the box of a task, unlike its other void elements, with no slash. */
const AS_SPECIFIED: HtmlSpelling = {
  ...SLASHED,
  endOfVoid: (name) => (name === "input" ? ">" : " />"),
};

export const spellingOf = (dialect: Dialect): HtmlSpelling =>
  dialect.tidiesEmptyElements ? SLASHED : AS_SPECIFIED;

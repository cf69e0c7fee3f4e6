// Text is made from the HTML, not from the tokens, because only a tag's `render` knows that it has
// a title to show or stands on lines of its own. The renderer escapes every angle bracket in text
// and attributes, so its output can be cut at them; this is no reader of HTML in general.
import { decodeHTML } from "entities/decode";

const TAG_OR_TEXT = /<(\/?)([^\s>]+)([^>]*)>|[^<]+/g;
const ALTERNATIVE_TEXT = / alt="([^"]*)"/;
const BLOCK_ELEMENT =
  /^(?:address|article|aside|blockquote|d[dlt]|details|div|fig(?:ure|caption)|footer|h[1-6r]|header|li|main|nav|[ou]l|p|pre|section|summary|table|tr)$/;

const LAYOUT_ELEMENT = /^(?:br|t[dh]|thead|tbody)$/;

function textOfTag(name: string, attributes: string, isEnd: boolean): string {
  if (name === "br") return "\n";
  if (name === "img") return ALTERNATIVE_TEXT.exec(attributes)?.[1] ?? "";
  if (name === "rt") return isEnd ? ")" : "(";
  return isEnd && (name === "td" || name === "th") ? "\t" : "";
}

/** The words that a browser would show for the renderer's HTML, line by line. */
export function plainText(html: string): string {
  const parts: string[] = [];
  let needsNewLine = false;
  let skipsLineFeed = false;
  for (const [whole, slash, tagName, attributes] of html.matchAll(TAG_OR_TEXT)) {
    const name = tagName?.toLowerCase();
    let text = name ? textOfTag(name, attributes, slash !== "") : whole;
    // A browser drops the one after `<pre>`, and Markdown puts one after the others for layout.
    if (skipsLineFeed && !name) text = text.replace(/^\n/, "");
    skipsLineFeed = name !== undefined && (BLOCK_ELEMENT.test(name) || LAYOUT_ELEMENT.test(name));
    if (name && BLOCK_ELEMENT.test(name)) needsNewLine = parts.at(-1)?.endsWith("\n") === false;
    if (!text) continue;
    parts.push(needsNewLine ? `\n${text}` : text);
    needsNewLine = false;
  }
  return decodeHTML(parts.join(""));
}

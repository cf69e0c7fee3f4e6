import { dropsFirstLineFeed, HtmlWriter, isVoidElement } from "@yume-dsl/rich-text/elements";
import type { Entities, Variations } from "../../core/context";
import { SLASHED } from "../../core/output/serializer";
import { runAt } from "../../core/parsimmon";
import { htmlClosingTag, htmlOpenTag, type HtmlOpenTag } from "./html-tags";

/** Is told what raw HTML holds. */
export interface HtmlListener {
  readonly entities: Entities;
  text(text: string): void;
  /** Returns whether the element is now open. */
  startTag(tag: HtmlOpenTag, source: string): boolean;
  endTag(name: string, source: string): void;
  /** A comment, declaration or instruction. */
  unseen(source: string): void;
}

/** Markup that holds no element and no text. One that is never ended takes the rest. */
const UNSEEN =
  /<!--(?:-?>|[^]*?(?:-->|$))|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<![^>]*>?/y;

const endsOf = (names: string, decodes: boolean) =>
  names
    .split(" ")
    .map((name) => [name, { end: new RegExp(`</${name}[ \\t\\n]*>`, "gi"), decodes }] as const);

/** The elements in which a browser sees no tags. */
const TEXT_ELEMENTS = new Map([
  ...endsOf("script style xmp iframe noembed noframes", false),
  ...endsOf("textarea title", true),
]);

const FILTERED = new RegExp(
  `<(?=/?(?:${[...TEXT_ELEMENTS.keys()].join("|")}|plaintext)(?:[\\s/>]|$))`,
  "gi",
);

const decode = (text: string, { entities }: HtmlListener): string =>
  text.includes("&") ? entities.text(text) : text;

/** Reads what follows a start tag as a browser does, and gives the offset where markup goes on. */
function readContent(name: string, html: string, offset: number, listener: HtmlListener): number {
  const start = dropsFirstLineFeed(name) && html[offset] === "\n" ? offset + 1 : offset;
  const element = TEXT_ELEMENTS.get(name);
  if (!element) return start;
  element.end.lastIndex = start;
  const end = element.end.exec(html)?.index ?? html.length;
  const text = html.slice(start, end);
  listener.text(element.decodes ? decode(text, listener) : text);
  return end;
}

/** Reads the markup that starts at a `<`, and gives the offset after it. */
function readMarkup(html: string, offset: number, listener: HtmlListener): number {
  const opening = html[offset + 1] !== "/" && runAt(htmlOpenTag, html, offset);
  if (opening) {
    const { value, index } = opening;
    const isOpen = listener.startTag(value, html.slice(offset, index));
    return isOpen ? readContent(value.name.toLowerCase(), html, index, listener) : index;
  }
  const closing = runAt(htmlClosingTag, html, offset);
  if (closing) {
    listener.endTag(closing.value, html.slice(offset, closing.index));
    return closing.index;
  }
  UNSEEN.lastIndex = offset;
  const unseen = UNSEEN.exec(html)?.[0];
  if (unseen) listener.unseen(unseen);
  else listener.text("<");
  return offset + (unseen?.length ?? 1);
}

/** Divides raw HTML into tags and text. What is not a tag by CommonMark's rules is text. */
export function readHtml(html: string, listener: HtmlListener): void {
  for (let offset = 0; offset < html.length;) {
    const markup = html.indexOf("<", offset);
    if (markup === -1) return listener.text(decode(html.slice(offset), listener));
    if (markup > offset) listener.text(decode(html.slice(offset, markup), listener));
    offset = readMarkup(html, markup, listener);
  }
}

/** Gives decoded values by name. Of two with one name the first counts, as in a browser. */
export function attributesOf(
  tag: HtmlOpenTag,
  keepsCase: boolean,
  entities: Entities,
): Record<string, string> | undefined {
  if (tag.attributes.length === 0) return undefined;
  let attributes: Record<string, string> = {};
  for (const [given, value] of tag.attributes) {
    const name = keepsCase ? given : given.toLowerCase();
    if (Object.hasOwn(attributes, name)) continue;
    const decoded = value.includes("&") ? entities.attribute(value) : value;
    // Assigned, that name would set the prototype.
    if (name === "__proto__") attributes = { ...attributes, [name]: decoded };
    else attributes[name] = decoded;
  }
  return attributes;
}

/** Applies GFM's tag filter, if the dialect has it. */
export const filterTags = (html: string, dialect: Variations): string =>
  dialect.tagFilter ? html.replace(FILTERED, "&lt;") : html;

const TAG_NAME = /^<([a-z][a-z\d-]*)/i;

/** Rewrites one tag, if it is a whole element: `<br>` as `<br />`, and `<i/>` as `<i></i>`. */
export function tidyEmptyElement(html: string, entities: Entities): string {
  const isVoidTag = isVoidElement(TAG_NAME.exec(html)?.[1] ?? "");
  const tag = (isVoidTag || html.endsWith("/>")) && runAt(htmlOpenTag, html, 0)?.value;
  if (!tag || !(isVoidTag || tag.selfClosing)) return html;
  const writer = new HtmlWriter(SLASHED);
  writer[isVoidTag ? "leaf" : "open"](tag.name, attributesOf(tag, true, entities));
  if (!isVoidTag) writer.close(tag.name);
  return writer.finish();
}

/** Whether some raw HTML is one comment that is closed. */
export const isComment = (html: string): boolean =>
  html.startsWith("<!--") && html.indexOf("-->", "<!".length) === html.length - "-->".length;

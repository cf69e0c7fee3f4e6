import { HtmlWriter, isVoidElement } from "@yume-dsl/rich-text/elements";
import { escapeHtml, SLASHED } from "../core/output/serializer";
import { isElement } from "./as-ast";
import type { Content, ExportType } from "./types";

const NAME = /^[^\s"'<>/=]+$/;

function checkName(name: string): void {
  if (typeof name === "string" && NAME.test(name)) return;
  throw new TypeError(`${JSON.stringify(name)} is not a valid element or attribute name`);
}

function printElement(
  tag: string,
  given: Record<string, string> | null | undefined,
  children: Content,
): string {
  checkName(tag);
  let attributes = given ?? undefined;
  for (const name of given ? Object.keys(given) : []) {
    checkName(name);
    // To a writer `true` is no value, and to a mapper it is the word.
    if ((given![name] as unknown) === true) attributes = { ...attributes, [name]: "true" };
  }
  const writer = new HtmlWriter(SLASHED);
  const isVoid = isVoidElement(tag);
  if (isVoid) writer.leaf(tag, attributes);
  else writer.open(tag, attributes);
  writer.html(print(children));
  if (!isVoid) writer.close(tag);
  return writer.finish();
}

/** A plugin may also return nodes. Their strings are HTML, as every string is here. */
export function print(content: Content): string {
  if (!Array.isArray(content)) return `${content ?? ""}`;
  return isElement(content) ? printElement(...content) : concatenate(content);
}

function concatenate(parts: Content[]): string {
  // `join` would copy the whole content again at every level of nesting.
  let html = "";
  for (const part of parts) html += print(part);
  return html;
}

/**
 * The export type that returns a string of HTML. Its `mapper` and `join` treat every string that
 * they receive as HTML, and do not escape it.
 */
export const asHTML: Readonly<Required<ExportType<string>>> = Object.freeze({
  mapper: (tag, attributes) => (children) => printElement(tag, attributes, children),
  join: concatenate,
  postprocess: (html) => html,
  text: escapeHtml,
} satisfies ExportType<string>);

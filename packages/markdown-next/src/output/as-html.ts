import type { Content, ExportType } from "../types";
import { isVoid } from "../common/html-tags";
import { isElement } from "./as-ast";
import { dropsFirstLineFeed, type Attributes } from "./writer";

const SPECIAL = /[&<>"]/g;
const NAME = /^[^\s"'<>/=]+$/;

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

export function printAttributes(attributes: Attributes): string {
  let html = "";
  for (const name of Object.keys(attributes)) {
    const value = attributes[name];
    if (value !== undefined && value !== null) html += ` ${name}="${escapeHtml(String(value))}"`;
  }
  return html;
}

function checkName(name: string): void {
  if (typeof name === "string" && NAME.test(name)) return;
  throw new TypeError(`${JSON.stringify(name)} cannot name an element or an attribute`);
}

function printElement(tag: string, attributes: Attributes | null | undefined, children: Content) {
  checkName(tag);
  if (attributes) Object.keys(attributes).forEach(checkName);
  const start = `<${tag}${attributes ? printAttributes(attributes) : ""}`;
  const content = print(children);
  const name = tag.toLowerCase();
  if (isVoid(name)) return `${start} />${content}`;
  const spare = dropsFirstLineFeed(name) && content.startsWith("\n") ? "\n" : "";
  return `${start}>${spare}${content}</${tag}>`;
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

/** Gives a string of HTML. Every string that `mapper` or `join` gets is taken to be HTML already. */
export const asHTML: Readonly<Required<ExportType<string>>> = Object.freeze({
  mapper: (tag, attributes) => (children) => printElement(tag, attributes, children),
  join: concatenate,
  postprocess: (html) => html,
  text: escapeHtml,
} satisfies ExportType<string>);

// What becomes of an element that the author wrote as raw HTML.

import {
  allowListed,
  applyUrlPolicy,
  type Attributes,
  isVoidElement,
  type UrlPolicy,
  wordSet,
} from "@yume-dsl/rich-text/elements";
import { isInertAttribute, isInertElement } from "../../html/element-rules";
import { type Draft, elementDraft, textDraft, ungrouped } from "../draft";

/** The user's components, by the name of the element or tag that each replaces. */
export type Replacements = Readonly<Record<string, unknown>>;

export const replacementOf = (replacements: Replacements, name: string): unknown =>
  (Object.hasOwn(replacements, name) && replacements[name]) || undefined;

export interface ElementRules {
  trusted: boolean;
  allowUrl: UrlPolicy;
  elements: Replacements;
}

export interface WrittenElement {
  name: string;
  attributes: Attributes;
  children: readonly Draft[];
  /** Whether an end tag is shown with the start tag, if the element is refused. */
  hasEndTag: boolean;
  node?: unknown;
}

/** A page has these already. */
const PAGE_PARTS = wordSet("html head body frameset frame");
/** What these hold is no text for a reader. */
const UNREAD = wordSet("template iframe noembed noframes");

export const inertOf = (attributes: Attributes): Attributes =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => isInertAttribute(name)));

/** An element that is let through, with the user's component for it if there is one. */
export function draftOfElement(
  name: string,
  attributes: Attributes | undefined,
  children: readonly Draft[] | null,
  node: unknown,
  elements: Replacements,
): Draft {
  const component = replacementOf(elements, name);
  const draft = elementDraft(
    name,
    attributes,
    component && children ? ungrouped(children) : children,
    node,
  );
  return component ? { ...draft, component } : draft;
}

function asText({ name, attributes, children, hasEndTag }: WrittenElement): Draft[] {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === "" || value === true ? ` ${key}` : ` ${key}="${value}"`,
  );
  const end = hasEndTag ? `</${name}>` : "";
  return [textDraft(`<${name}${written.join("")}>`), ...children, textDraft(end)];
}

function allowedAttributes(
  name: string,
  given: Attributes,
  trusted: boolean,
): Attributes | undefined {
  // React refuses to give a `menuitem` the content that a browser does.
  if (!isInertElement(name) || name === "menuitem") return undefined;
  const inert = inertOf(given);
  if (trusted) return inert;
  const entries = Object.entries(inert).map(([key, value]) => [key.toLowerCase(), value]);
  return allowListed(name, Object.fromEntries(entries));
}

export function draftsOfWritten(written: WrittenElement, rules: ElementRules): readonly Draft[] {
  const { trusted, allowUrl, elements } = rules;
  const lowerCase = written.name.toLowerCase();
  if (trusted && PAGE_PARTS.has(lowerCase)) return written.children;
  const attributes = allowedAttributes(lowerCase, written.attributes, trusted);
  if (!attributes) return asText(written);
  const name = trusted ? written.name : lowerCase;
  const children = UNREAD.has(lowerCase) ? [] : written.children;
  const allowed = applyUrlPolicy(name, attributes, allowUrl);
  if (typeof allowed === "string") return allowed ? [textDraft(allowed)] : children;
  return isVoidElement(name)
    ? [draftOfElement(name, allowed, null, written.node, elements), ...children]
    : [draftOfElement(name, allowed, children, written.node, elements)];
}

import { isVoidElement, wordSet } from "@yume-dsl/rich-text/elements";
import type { ElementDescription } from "../tags/element";

const ELEMENT_NAME = /^[a-z][a-z\d-]*$/i;
const ATTRIBUTE_NAME = /^[a-z][\w.:-]*$/i;

// Escaping does not make text safe in these: a browser runs it, or reads it as markup again.
const CODE_ELEMENTS = wordSet("script style plaintext");
const CODE_ATTRIBUTE = /^(?:on[a-z]+|srcdoc)$/;

/** Whether an element has a valid name and keeps text as text. */
export const isInertElement = (name: string): boolean =>
  ELEMENT_NAME.test(name) && !CODE_ELEMENTS.has(name.toLowerCase());

/** Whether an attribute has a valid name and keeps text as text. */
export const isInertAttribute = (name: string): boolean =>
  ATTRIBUTE_NAME.test(name) && !CODE_ATTRIBUTE.test(name.toLowerCase());

/** The error for a tag whose `render` describes something that cannot be output. */
export const cannotRender = (tagName: string, reason: string): TypeError =>
  new TypeError(`Cannot render the tag ${JSON.stringify(tagName)}: ${reason}`);

function findElementFault({ name, attributes, children }: ElementDescription): string | undefined {
  if (typeof name !== "string" || !attributes || !Array.isArray(children)) {
    return "render must return text, children, an element(…) or a list of those";
  }
  if (!ELEMENT_NAME.test(name)) return `${JSON.stringify(name)} is not a valid element name`;
  if (CODE_ELEMENTS.has(name.toLowerCase())) return `text would not stay text in <${name}>`;
  if (children.length > 0 && isVoidElement(name)) return `<${name}> cannot have children`;
  for (const key of Object.keys(attributes)) {
    if (!ATTRIBUTE_NAME.test(key)) return `${JSON.stringify(key)} is not a valid attribute name`;
    if (CODE_ATTRIBUTE.test(key.toLowerCase())) return `text would not stay text in "${key}"`;
  }
  return undefined;
}

/** Throws if a tag describes an element that no output could hold safely. */
export function checkElement(description: ElementDescription, tagName: string): void {
  const fault = findElementFault(description);
  if (fault) throw cannotRender(tagName, fault);
}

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

function refusePromise(description: unknown, tagName: string): void {
  if (!(description instanceof Promise)) return;
  // Its own failure would end the process after this error has been handled.
  description.catch(() => {});
  throw cannotRender(
    tagName,
    "render returned a promise; do async work in load, and use renderDocument",
  );
}

/** An element's name in lower case, and what follows from it. */
export interface CheckedElement {
  name: string;
  isVoid: boolean;
}

/** Tags use the same few names again and again. The limit is for one that takes a name from a param. */
const MOST_REMEMBERED = 256;
const checkedElements = new Map<string, CheckedElement>();
const checkedAttributes = new Set<string>();

function checkName(name: string, tagName: string): CheckedElement {
  if (!ELEMENT_NAME.test(name)) {
    throw cannotRender(tagName, `${JSON.stringify(name)} is not a valid element name`);
  }
  if (!isInertElement(name))
    throw cannotRender(tagName, `text cannot be escaped safely in <${name}>`);
  const checked = { name: name.toLowerCase(), isVoid: isVoidElement(name) };
  if (checkedElements.size < MOST_REMEMBERED) checkedElements.set(name, checked);
  return checked;
}

function checkAttribute(key: string, tagName: string): void {
  if (!ATTRIBUTE_NAME.test(key)) {
    throw cannotRender(tagName, `${JSON.stringify(key)} is not a valid attribute name`);
  }
  if (!isInertAttribute(key))
    throw cannotRender(tagName, `text cannot be escaped safely in "${key}"`);
  if (checkedAttributes.size < MOST_REMEMBERED) checkedAttributes.add(key);
}

/** Throws if a tag describes an element that no output could hold safely. */
export function checkElement(element: ElementDescription, tagName: string): CheckedElement {
  const { name, attributes, children } = element;
  if (typeof name !== "string" || !attributes || !Array.isArray(children)) {
    refusePromise(element, tagName);
    throw cannotRender(
      tagName,
      "render must return text, children, an element(…) or a list of those",
    );
  }
  const checked = checkedElements.get(name) ?? checkName(name, tagName);
  if (checked.isVoid && children.length > 0) {
    throw cannotRender(tagName, `<${name}> cannot have children`);
  }
  for (const key in attributes) {
    if (!checkedAttributes.has(key) && Object.hasOwn(attributes, key)) checkAttribute(key, tagName);
  }
  return checked;
}

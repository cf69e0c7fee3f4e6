import { isPresent, type Description, type ElementDescription } from "./element";
import { allowsAttribute, type UrlPolicy } from "./url-policy";
import { wordSet } from "./word-set";

const ELEMENT_NAME = /^[a-z][a-z\d-]*$/i;
const ATTRIBUTE_NAME = /^[a-z][\w.:-]*$/i;

// Escaping does not make text safe in these: a browser runs it, or reads it as markup again.
const CODE_ELEMENTS = wordSet("script style plaintext");
const CODE_ATTRIBUTE = /^(?:on[a-z]+|srcdoc)$/;

const VOID_ELEMENTS = wordSet("area base br col embed hr img input link meta source track wbr");

/** Whether an element has neither children nor an end tag. */
export const isVoidElement = (name: string): boolean => VOID_ELEMENTS.has(name.toLowerCase());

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

/**
 * Gives an element's attributes without those whose address the policy refuses. A link or image
 * is nothing without its address, so for those it gives what to show `instead`.
 */
export function applyUrlPolicy(
  { name, attributes, children }: ElementDescription,
  policy: UrlPolicy,
): { attributes: ElementDescription["attributes"] } | { instead: Description } {
  const element = name.toLowerCase();
  const kept: Record<string, string | true> = {};
  for (const [key, given] of Object.entries(attributes)) {
    if (!isPresent(given)) continue;
    const attribute = key.toLowerCase();
    const value = given === true ? given : String(given);
    if (value === true || allowsAttribute(policy, element, attribute, value)) {
      kept[key] = value;
    } else if (element === "a" && attribute === "href") {
      return { instead: children };
    } else if (element === "img" && attribute === "src") {
      return { instead: (typeof attributes.alt === "string" && attributes.alt) || value };
    }
  }
  return { attributes: kept };
}

import { wordSet } from "@yume-dsl/rich-text/elements";
import { find, html, svg, type Info } from "property-information";
import type { View } from "./view";

/** Harmless in an HTML string, but orders to a framework or to the DOM when they are props. */
const RESERVED = wordSet(
  "key ref ref_for ref_key is children dangerouslysetinnerhtml innerhtml outerhtml innertext",
  "outertext textcontent suppresshydrationwarning constructor",
);

/** The name of a view's element. Only in SVG does case matter. */
export const elementNameOf = ({ draft, inSvg }: View): string =>
  inSvg ? draft.name : draft.name.toLowerCase();

/** The attributes that may become props, each with what the web platform says of it. */
export function attributesOf({ draft, inSvg }: View): [Info, string][] {
  const attributes: [Info, string][] = [];
  for (const [name, given] of Object.entries(draft.attributes)) {
    const lowerCase = name.toLowerCase();
    if (RESERVED.has(lowerCase)) continue;
    const value = given === true ? "" : given.replace(/\r\n?/g, "\n").replaceAll("\0", "\uFFFD");
    // React warns of this one, since some browsers load the page itself for it.
    if (lowerCase === "src" && value === "") continue;
    attributes.push([inSvg ? find(svg, name) : find(html, lowerCase), value]);
  }
  return attributes;
}

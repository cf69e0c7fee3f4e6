import type { Attributes } from "./writer";

/**
 * The element and the attribute in which a URL is about to be used. Both names are in lower case.
 */
export interface UrlPlace {
  element: string;
  attribute: string;
}

/** Returns whether a URL may be used. It receives the URL exactly as it appears in the document. */
export type UrlPolicy = (url: string, place: UrlPlace) => boolean;

const END_OF_SCHEME = /[:/?#]/;
const IGNORED_IN_SCHEME = /[\p{Cc} ]/gu;

/**
 * Whatever precedes a colon in the first segment counts as a scheme, so no spelling that a browser
 * forgives can pass as relative.
 */
function schemeOf(url: string): string | undefined {
  const end = url.search(END_OF_SCHEME);
  return url[end] === ":" ? url.slice(0, end).replace(IGNORED_IN_SCHEME, "") : undefined;
}

const PLAINLY_SAFE = /^(?:https?:|[/#]|\.\.?\/)/;
const SAFE_SCHEME = /^(?:https?|mailto)$/i;

/**
 * The default URL policy for tags and raw HTML. It allows `http`, `https`, `mailto` and relative
 * URLs.
 */
export function isSafeUrl(url: string): boolean {
  if (PLAINLY_SAFE.test(url)) return true;
  const scheme = schemeOf(url);
  return scheme === undefined || SAFE_SCHEME.test(scheme);
}

const SCRIPT_SCHEME = /^(?:javascript|vbscript|file|data)$/i;
const RASTER_IMAGE = /^data:image\/(?:gif|png|jpeg|webp|avif)[;,]/i;
const INVISIBLE = /[\p{Cc}\p{Cf}\s]/gu;
const ENCODED_ASCII = /%([0-7][\da-f])/gi;

/**
 * The default URL policy for Markdown links and images. It allows every scheme except `javascript`,
 * `vbscript`, `file` and `data`, and it also recognises these when they are disguised. As an
 * exception, it allows the `data` URL of a raster image.
 */
export function isSafeMarkdownUrl(url: string): boolean {
  if (PLAINLY_SAFE.test(url)) return true;
  // More forgiving than a browser, since the URL may be decoded on its way.
  const bare = url
    .replace(ENCODED_ASCII, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(INVISIBLE, "");
  return !SCRIPT_SCHEME.test(schemeOf(bare) ?? "") || RASTER_IMAGE.test(bare);
}

/** The URLs in a `srcset`, found as a browser finds them; `null` if we might disagree. */
function readSourceSet(value: string): string[] | null {
  const urls: string[] = [];
  const candidate = /[^\t\n\f\r ,][^\t\n\f\r ]*/g;
  for (let match; (match = candidate.exec(value));) {
    let end = match[0].length;
    while (match[0][end - 1] === ",") end--;
    urls.push(match[0].slice(0, end));
    if (end < match[0].length) continue;
    const comma = value.indexOf(",", candidate.lastIndex);
    if (comma === -1) break;
    // No valid descriptor has a bracket, and a browser skips the commas inside one.
    if (value.slice(candidate.lastIndex, comma).includes("(")) return null;
    candidate.lastIndex = comma;
  }
  return urls;
}

type UrlReader = (value: string) => string[] | null;

const readOne: UrlReader = (value) => [value];
const readList: UrlReader = (value) => value.match(/[^\t\n\f\r ]+/g) ?? [];
const readBy = (reader: UrlReader, names: string): [string, UrlReader][] =>
  names.split(" ").map((name) => [name, reader]);

const URL_ATTRIBUTES = new Map([
  ...readBy(readOne, "href src action formaction poster cite data background longdesc manifest"),
  ...readBy(readOne, "codebase classid icon lowsrc dynsrc itemid xlink:href xlinkhref xml:base"),
  ...readBy(readList, "ping archive itemtype attributionsrc"),
  ...readBy(readSourceSet, "srcset imagesrcset"),
]);

/** Whether the policy allows every URL in an attribute. Most attributes contain none. */
function allowsAttribute(policy: UrlPolicy, name: string, key: string, value: string): boolean {
  const attribute = key.toLowerCase();
  const read = URL_ATTRIBUTES.get(attribute);
  if (!read) return true;
  const element = name.toLowerCase();
  return read(value)?.every((url) => policy(url, { element, attribute })) ?? false;
}

/**
 * Returns an element's attributes, without those that contain a URL that the policy rejects. A link
 * or an image is useless without its URL, so in that case the function returns a string: the text
 * to show in place of the element's start and end tags.
 */
export function applyUrlPolicy(
  name: string,
  attributes: Attributes,
  policy: UrlPolicy,
): Attributes | string {
  const kept: Record<string, string | true> = {};
  for (const key in attributes) {
    // A description that was written by hand may hold any value.
    const given: unknown = Object.hasOwn(attributes, key) ? attributes[key] : undefined;
    if (given === null || given === undefined || given === false) continue;
    const value = given === true ? given : String(given);
    if (value === true || allowsAttribute(policy, name, key, value)) {
      kept[key] = value;
      continue;
    }
    const refused = `${name} ${key}`.toLowerCase();
    if (refused === "a href") return "";
    if (refused === "img src")
      return (typeof attributes.alt === "string" && attributes.alt) || value;
  }
  return kept;
}

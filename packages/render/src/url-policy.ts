/** Where an address is about to be used. Both names are in lower case. */
export interface UrlPlace {
  element: string;
  attribute: string;
}

/** Decides whether an address, exactly as the document gives it, may be used. */
export type UrlPolicy = (url: string, place: UrlPlace) => boolean;

const SAFE_SCHEME = /^(?:https?|mailto)$/i;
const END_OF_SCHEME = /[:/?#]/;
const IGNORED_IN_SCHEME = /[\p{Cc} ]/gu;

/**
 * The default policy: http, https, mailto and relative addresses. Whatever precedes a colon in the
 * first segment counts as a scheme, so no spelling that a browser forgives can pass as relative.
 */
export function isSafeUrl(url: string): boolean {
  const end = url.search(END_OF_SCHEME);
  if (url[end] !== ":") return true;
  return SAFE_SCHEME.test(url.slice(0, end).replace(IGNORED_IN_SCHEME, ""));
}

/** The addresses in a `srcset`, found as a browser finds them; `null` if we might disagree. */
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

/** Whether the policy allows every address in an attribute. Most attributes hold none. */
export function allowsAttribute(
  policy: UrlPolicy,
  element: string,
  attribute: string,
  value: string,
): boolean {
  const read = URL_ATTRIBUTES.get(attribute);
  return !read || (read(value)?.every((url) => policy(url, { element, attribute })) ?? false);
}

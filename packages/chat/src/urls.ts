// An image loads with no click, so a model that was tricked could send secrets out in its URL.

import {
  isSafeMarkdownUrl,
  isSafeUrl,
  type UrlPolicy,
  wordSet,
} from "@yume-dsl/rich-text/elements";

/** As a browser reads a URL: it skips these characters, and takes a backslash for a slash. */
const IGNORED = /[\0- ]/g;
const NAMES_A_SITE = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i;

/** A server does not know the page's own site, so any absolute URL counts as another. */
export const leavesSite = (url: string): boolean => NAMES_A_SITE.test(url.replace(IGNORED, ""));

/** Like a link, these lead somewhere only when the reader acts. */
const NEVER_LOADED = wordSet("cite action formaction");

export const LINK = { element: "a", attribute: "href" };
export const IMAGE = { element: "img", attribute: "src" };

export const defaultPolicy: UrlPolicy = (url, { element, attribute }) => {
  const isLink = attribute === "href" && (element === "a" || element === "area");
  if (isLink || NEVER_LOADED.has(attribute)) return isSafeUrl(url);
  return /^data:/i.test(url) ? isSafeMarkdownUrl(url) : isSafeUrl(url) && !leavesSite(url);
};

const widened = new WeakMap<UrlPolicy, UrlPolicy>();

/** For the renderer, which must keep an image that will become a link. */
export function keepingImages(policy: UrlPolicy): UrlPolicy {
  if (typeof policy !== "function") throw new TypeError("allowUrl must be a function");
  if (!widened.has(policy)) {
    widened.set(
      policy,
      (url, place) =>
        policy(url, place) ||
        (place.element === IMAGE.element &&
          place.attribute === IMAGE.attribute &&
          policy(url, LINK)),
    );
  }
  return widened.get(policy)!;
}

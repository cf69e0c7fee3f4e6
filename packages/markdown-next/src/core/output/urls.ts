import { isSafeMarkdownUrl } from "@yume-dsl/rich-text/elements";
import type { OutputRules } from "./output";

const NEEDS_ENCODING = /[^\w;/?:@&=+$,.!~*'()#%-]+|%(?![\dA-Fa-f]{2})/g;
const LONE_SURROGATE = /\p{Cs}/gu;

const encode = (run: string): string => encodeURI(run.replace(LONE_SURROGATE, "\uFFFD"));

export const encodeUrl = (url: string): string =>
  url.search(NEEDS_ENCODING) < 0 ? url : url.replace(NEEDS_ENCODING, encode);

export function allowsUrl(url: string, element: "a" | "img", { allowUrl }: OutputRules): boolean {
  if (!allowUrl) return isSafeMarkdownUrl(url);
  return allowUrl(url, { element, attribute: element === "a" ? "href" : "src" });
}

/** A URL and a title as Markdown has them, to show in place of what was refused. */
export const targetSource = ({ url, title }: { url: string; title?: string | null }): string =>
  title ? `${url} "${title}"` : url;

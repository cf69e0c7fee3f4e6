import type { InlineRule } from "../core/inline/parser";
import type { Link } from "../core/nodes";
import { either, runAt, sticky } from "../core/parsimmon";

/** A link that shows its own URL. */
export function linkTo(text: string, scheme: string, contentStart: number, isBare: boolean): Link {
  const contentEnd = contentStart + text.length;
  const [start, end] = isBare ? [contentStart, contentEnd] : [contentStart - 1, contentEnd + 1];
  const [children, url] = [[text], scheme + text];
  return { type: "link", start, end, contentStart, contentEnd, children, url, title: null, isBare };
}

const DOMAIN_LABEL = "[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?";
const MAILBOX = "[\\w.!#$%&'*+/=?^`{|}~-]+";

const uri = sticky(/<[a-z][a-z\d+.-]{1,31}:[^\0- \x7f<>]*>/i);
const email = sticky(new RegExp(`<${MAILBOX}@${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL}){0,126}>`, "i"));

/** Gives the scheme that the URL lacks. */
const anyUrl = either(uri.result(""), email.result("mailto:"));

export const autolink: InlineRule = (parser, at) => {
  const match = runAt(anyUrl, parser.source, at);
  if (!match) return undefined;
  const link = linkTo(parser.source.slice(at + 1, match.index - 1), match.value, at + 1, false);
  return parser.settings.acceptsUrl(link.url) ? parser.addNode(link) : undefined;
};

import P from "parsimmon";
import { runAt, sticky } from "../parsimmon";
import type { Link } from "../tree/nodes";
import type { Rule } from "./reader";

/** A link that shows its own address. */
export function linkTo(text: string, scheme: string, contentStart: number, isBare: boolean): Link {
  const contentEnd = contentStart + text.length;
  const bracket = isBare ? 0 : 1;
  return {
    type: "link",
    start: contentStart - bracket,
    end: contentEnd + bracket,
    contentStart,
    contentEnd,
    children: [text],
    url: scheme + text,
    title: null,
    isBare,
  };
}

const DOMAIN_LABEL = "[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?";
const MAILBOX = "[\\w.!#$%&'*+/=?^`{|}~-]+";

const uri = sticky(/<[a-z][a-z\d+.-]{1,31}:[^\0- \x7f<>]*>/i);
const email = sticky(new RegExp(`<${MAILBOX}@${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL}){0,126}>`, "i"));

/** Gives the scheme that the address lacks. */
const address = P.alt(uri.result(""), email.result("mailto:"));

export const autolink: Rule = (reader, at) => {
  const match = runAt(address, reader.source, at);
  if (!match) return undefined;
  const link = linkTo(reader.source.slice(at + 1, match.index - 1), match.value, at + 1, false);
  return reader.settings.readsAddress(link.url) ? reader.addNode(link) : undefined;
};

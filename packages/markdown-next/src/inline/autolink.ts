import P from "parsimmon";
import { sticky } from "../parsimmon";
import { safeAddress } from "../common/url";
import type { Inline } from "../tree";
import { type Rule, ruleOf } from "./reader";

/** A link that shows its own address. Undefined if the address would run script. */
export function linkTo(text: string, scheme = ""): Inline | undefined {
  const url = safeAddress(scheme + text);
  return url === undefined ? undefined : { type: "link", url, title: undefined, children: [text] };
}

const DOMAIN_LABEL = "[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?";
const MAILBOX = "[\\w.!#$%&'*+/=?^`{|}~-]+";

const uri = sticky(/<[a-z][a-z\d+.-]{1,31}:[^\0- \x7f<>]*>/i);
const email = sticky(new RegExp(`<${MAILBOX}@${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL}){0,126}>`, "i"));

const addressLink = P.alt(
  uri.map((written) => linkTo(written.slice(1, -1))),
  email.map((written) => linkTo(written.slice(1, -1), "mailto:")),
);

export const autolink: Rule = ruleOf(addressLink);

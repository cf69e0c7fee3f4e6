// GFM's links without brackets: `www.example.org`, `https://example.org` and `me@example.org`.

import P from "parsimmon";
import { runAt, sticky } from "../parsimmon";
import { linkTo } from "./autolink";
import type { Reader, Rule } from "./reader";

const END_OF_ADDRESS = /[\s<]/;
const TRAILING_PUNCTUATION = "?!.,:*_~'\"";
const ALPHANUMERIC = /[A-Za-z\d]/;
const IN_MAILBOX = /[\w.+-]/;

const isValidDomain = (domain: string): boolean => {
  const labels = domain.replace(/[._]+$/, "").split(".");
  return labels.length > 1 && !labels.slice(-2).join("").includes("_");
};

/** No domain is longer, and without a limit each `_www.` in a long run would read all of it. */
const domain = sticky(/[\p{L}\p{N}][\p{L}\p{N}_.-]{0,252}/u).assert(isValidDomain, "a domain");

const www = P.seq(sticky(/(?<=^|[\s*_~(])(?=www\.)/), domain);

/** Read from its `://`, which is rarer than its first letter. Gives the scheme. */
const scheme = P.alt(
  ...["https", "http", "ftp"].map((name) =>
    sticky(new RegExp(`(?<=(?<![a-z])${name})://`, "i")).result(name),
  ),
).skip(domain);

const mailDomain = sticky(/@[\w-]+(?:\.[\w-]+){1,126}/).assert(
  (written) => ALPHANUMERIC.test(written[written.length - 1]),
  "a letter or digit at the end",
);

/** Where something like `&amp;` starts that ends at `end`, if anything does. */
function startOfReference(source: string, end: number): number | undefined {
  let at = end - 2;
  while (ALPHANUMERIC.test(source.charAt(at))) at--;
  return source[at] === "&" && at < end - 2 ? at : undefined;
}

/** An address runs to the next space, less the punctuation of the sentence around it. */
function endOfAddress({ source, landmarks }: Reader, start: number): number {
  let end = start;
  let unopened = 0;
  for (; end < source.length && !END_OF_ADDRESS.test(source[end]); end++) {
    if (landmarks?.dividers.has(end)) break;
    if (source[end] === ")") unopened++;
    else if (source[end] === "(") unopened--;
  }
  for (;;) {
    const last = source[end - 1];
    const reference = last === ";" ? startOfReference(source, end) : undefined;
    if (reference !== undefined) end = reference;
    else if (TRAILING_PUNCTUATION.includes(last) || (last === ")" && unopened-- > 0)) end--;
    else return end;
  }
}

/** A link cannot hold another, and an open bracket may yet become one. */
const mayLink = (reader: Reader): boolean => reader.brackets.length === 0 && !reader.inRawLink;

function addLink(reader: Reader, start: number, end: number, scheme?: string): number | undefined {
  const link = linkTo(reader.source.slice(start, end), scheme);
  return link === undefined ? undefined : reader.add(link, start, end);
}

export const bareWww: Rule = (reader, at) =>
  mayLink(reader) && runAt(www, reader.source, at)
    ? addLink(reader, at, endOfAddress(reader, at + 1), "http://")
    : undefined;

export const bareUrl: Rule = (reader, at) => {
  const match = mayLink(reader) && runAt(scheme, reader.source, at);
  if (!match || at - match.value.length < reader.textStart) return undefined;
  return addLink(reader, at - match.value.length, endOfAddress(reader, at));
};

export const bareEmail: Rule = (reader, at) => {
  const match = mayLink(reader) && runAt(mailDomain, reader.source, at);
  if (!match) return undefined;
  let start = at;
  while (start > reader.textStart && IN_MAILBOX.test(reader.source[start - 1])) start--;
  return start < at ? addLink(reader, start, match.index, "mailto:") : undefined;
};

// GFM's links without brackets: `www.example.org`, `https://example.org` and `me@example.org`.

import { characterBefore, CJK, CJK_PUNCTUATION } from "../common/characters";
import { unescape } from "../common/unescape";
import { captured, runAt, sticky } from "../parsimmon";
import { linkTo } from "./autolink";
import type { InlineReader, Rule } from "./reader";
import { isHeadAt } from "./heads";

const END_OF_ADDRESS = /[\s<]/;
const TRAILING_PUNCTUATION = "?!.,:;*_~'\"";
const ALPHANUMERIC = /[A-Za-z\d]/;
const IN_MAILBOX = /[\w.+-]/;

const isValidDomain = (domain: string): boolean => {
  if (!domain.includes("_") && !domain.endsWith(".")) return domain.includes(".");
  const labels = domain.replace(/[._]+$/, "").split(".");
  return labels.length > 1 && !labels.slice(-2).join("").includes("_");
};

/** No domain is longer, and without a limit each `_www.` in a long run would read all of it. */
const domain = sticky(/[\p{L}\p{N}][\p{L}\p{N}_.-]{0,252}/u).assert(isValidDomain, "a domain");

const www = sticky(/(?=www\.)/).then(domain);
const BEFORE_WWW = /^$|[\s*_~(]/;

/** Read from its `://`, which is rarer than its first letter. Gives the scheme. */
const scheme = captured(/(?<=(?<![a-z])(https?|ftp)):\/\//i, (groups) =>
  groups[1].toLowerCase(),
).skip(domain);

/** Underscores after it are left for emphasis. If they close none, it is no address. */
const mailDomain = sticky(/@[\w-]+(?:\.[\w-]+){1,126}/)
  .map((written) => trimmedLength(written, "_"))
  .assert(([, last]) => ALPHANUMERIC.test(last), "a letter or digit at the end");

function trimmedLength(text: string, trimmed: string): [length: number, last: string] {
  let length = text.length;
  while (text[length - 1] === trimmed) length--;
  return [length, text[length - 1]];
}

/** No domain ends in a number. */
const VERSION = /\.\d+$/;

const mailScheme = /(?<![a-z\d])(?:mailto|xmpp):$/i;
const xmppResource = sticky(/\/[A-Za-z\d@.]*[A-Za-z\d]/);

/** What Markdown would read in an address, if the brackets around that turned out to be a link. */
const MARKUP = /[\\*`~$[\]]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/y;

/** Where something like `&amp;` starts that ends at `end`, if anything does. */
function startOfReference(source: string, end: number): number | undefined {
  let at = end - 2;
  while (ALPHANUMERIC.test(source.charAt(at))) at--;
  return source[at] === "&" && at < end - 2 ? at : undefined;
}

function isMarkupAt(source: string, at: number): boolean {
  MARKUP.lastIndex = at;
  return MARKUP.test(source);
}

/** An address runs to the next space, less the punctuation of the sentence around it. */
function endOfAddress(reader: InlineReader, start: number): number | undefined {
  const { source, landmarks, settings } = reader;
  const inBrackets = reader.brackets.length > 0;
  if (inBrackets && reader.wouldFail("address", start)) return undefined;
  const prefixStart = settings.tags?.finder.syntax.tagPrefix[0];
  let end = start;
  let unopened = 0;
  for (; end < source.length; end++) {
    const character = source[end];
    if (character >= "a" && character <= "z" && character !== prefixStart && !landmarks) continue;
    if (END_OF_ADDRESS.test(character)) break;
    if (landmarks?.dividers?.has(end) || (settings.cjk && CJK_PUNCTUATION.test(character))) break;
    if (character === prefixStart && isHeadAt(reader, end)) break;
    if (inBrackets && isMarkupAt(source, end)) {
      if (character === "]") break;
      return void reader.noteFailure("address", end);
    }
    if (character === ")") unopened++;
    else if (character === "(") unopened--;
  }
  for (;;) {
    const last = source[end - 1];
    const reference = last === ";" ? startOfReference(source, end) : undefined;
    if (reference !== undefined) end = reference;
    else if (TRAILING_PUNCTUATION.includes(last) || (last === ")" && unopened-- > 0)) end--;
    else return end;
  }
}

/** A link cannot hold another. An open bracket may yet become one, and then takes this one back. */
function addLink(
  reader: InlineReader,
  start: number,
  end: number | undefined,
  scheme = "",
): number | undefined {
  if (end === undefined) return undefined;
  const text = reader.source.slice(start, end);
  if (reader.brackets.length > 0 && unescape(text) !== text) {
    return void reader.noteFailure("address", end);
  }
  return reader.addNode(linkTo(text, scheme, start, true));
}

export const bareWww: Rule = (reader, at) => {
  const before = characterBefore(reader.source, at);
  const last = reader.textStart === at ? reader.items.at(-1) : undefined;
  const beginsArgument = typeof last === "object" && last?.type === "divider";
  const mayBegin =
    beginsArgument || BEFORE_WWW.test(before) || (reader.settings.cjk && CJK.test(before));
  if (!mayBegin || reader.inRawLink || !runAt(www, reader.source, at)) return undefined;
  return addLink(reader, at, endOfAddress(reader, at + 1), "http://");
};

export const bareUrl: Rule = (reader, at) => {
  const match = !reader.inRawLink && runAt(scheme, reader.source, at);
  if (!match || at - match.value.length < reader.textStart) return undefined;
  return addLink(reader, at - match.value.length, endOfAddress(reader, at));
};

/** Where the mail address ends whose `@` stands at an offset, if it is one. */
function endOfEmail({ source, settings, inRawLink }: InlineReader, at: number): number | undefined {
  const match = !inRawLink && runAt(mailDomain, source, at);
  if (!match) return undefined;
  const end = at + match.value[0];
  return settings.dialect.sparesVersions && VERSION.test(source.slice(at, end)) ? undefined : end;
}

function startOfMailbox({ source, textStart }: InlineReader, start: number): number {
  while (start > textStart && IN_MAILBOX.test(source[start - 1])) start--;
  return start;
}

/** No mailbox is longer, and without a limit each escape in a long run would read all of it. */
const escapedMailbox = sticky(/(?:\\[_.+-]|[\w.+-]){1,64}(?=@)/);

/** Formatters escape underscores. Without this rule, `a\_b@example.org` would lead to `b`. */
export const escapedEmail: Rule = (reader, at) => {
  const { source } = reader;
  const rest = "_.+-".includes(source[at + 1]) && runAt(escapedMailbox, source, at);
  const end = rest && reader.brackets.length === 0 && endOfEmail(reader, rest.index);
  if (!end) return undefined;
  const start = startOfMailbox(reader, at);
  const link = linkTo(unescape(source.slice(start, end)), "mailto:", start, true);
  return reader.addNode({ ...link, end, contentEnd: end });
};

export const bareEmail: Rule = (reader, at) => {
  const { source, textStart } = reader;
  const end = endOfEmail(reader, at);
  const start = end === undefined ? at : startOfMailbox(reader, at);
  if (end === undefined || start === at) return undefined;
  const before = source.slice(Math.max(textStart, start - " mailto:".length), start);
  const written = source[start - 1] === ":" ? mailScheme.exec(before)?.[0] : undefined;
  if (!written) return addLink(reader, start, end, "mailto:");
  const resource = written.toLowerCase() === "xmpp:" ? runAt(xmppResource, source, end) : undefined;
  return addLink(reader, start - written.length, resource?.index ?? end);
};

// GFM's links without brackets: `www.example.org`, `https://example.org` and `me@example.org`.

import { linkTo } from "../commonmark/autolink";
import { unescape } from "../commonmark/escapes";
import { ALPHANUMERIC, characterAt, characterBefore, matchesAt } from "../core/characters";
import { defineExtension } from "../core/extension";
import type { InlineParser } from "../core/inline/parser";
import { isCutShort, isFinal } from "../core/inline/tail";
import type { Extension } from "../core/options";
import { captured, runAt, sticky } from "../core/parsimmon";
import { Precedence } from "../core/rule-table";
import { CJK, CJK_PUNCTUATION } from "./cjk";
import { isHeadAt } from "./tags/heads";

const END_OF_URL = /[\s<]/;
const TRAILING_PUNCTUATION = "?!.,:;*_~'\"";
const IN_MAILBOX = /[\w.+-]/;

/** No domain is longer, and without a limit each `_www.` in a long run would read all of it. */
const domain = sticky(/[\p{L}\p{N}][\p{L}\p{N}_.-]{0,252}/u);
const userName = sticky(/[\w.~%+:-]{1,253}@(?=[\p{L}\p{N}])/u);
const port = sticky(/:\d{1,5}/);

/** Where CJK words begin that follow a host with no space. `abc中文.com` has none. */
const WORDS_AFTER_HOST = new RegExp(
  `(?<=[A-Za-z\\d])(?:${CJK.source})(?![\\p{L}\\p{N}_-]*\\.[A-Za-z])`,
  "u",
);

function isValidDomain(domain: string, needsDot: boolean): boolean {
  if (!domain.includes("_") && !domain.endsWith(".")) return !needsDot || domain.includes(".");
  const labels = domain.replace(/[._]+$/, "").split(".");
  return (!needsDot || labels.length > 1) && !labels.slice(-2).join("").includes("_");
}

/**
 * Gives nothing if no valid host stands at an offset. Or else gives how far the URL may go.
 * @param needsDot As it does without a scheme.
 */
function limitAfterHost(
  source: string,
  at: number,
  needsDot: boolean,
  isYume: boolean,
): number | undefined {
  const match = runAt(domain, source, at);
  if (!match) return undefined;
  const words = isYume ? match.value.search(WORDS_AFTER_HOST) : -1;
  const host = words < 0 ? match.value : match.value.slice(0, words);
  // As in `以http://开头`, "begins with http://".
  const isProse = isYume && !ALPHANUMERIC.test(host[0]);
  if (!isValidDomain(host, needsDot || isProse)) return undefined;
  if (words >= 0) return at + words;
  const portEnd = isYume ? runAt(port, source, match.index)?.index : undefined;
  return portEnd && CJK.test(characterAt(source, portEnd)) ? portEnd : source.length;
}

const BEFORE_WWW = /^$|[\s*_~(]/;

/** Read from its `://`, which is rarer than its first letter. Gives the scheme. */
const scheme = captured(/(?<=(?<![a-z])(https?|ftp)):\/\//i, (groups) => groups[1].toLowerCase());

/** Underscores after it are left for emphasis. If they close none, it is no e-mail address. */
const mailDomain = sticky(/@[\w-]+(?:\.[\w-]+){1,126}/)
  .map((source) => trimmedLength(source, "_"))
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

/** What Markdown would read in a URL, if the brackets around that turned out to be a link. */
const MARKUP = /[\\*`~$[\]]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/y;

/** Where something like `&amp;` starts that ends at `end`, if anything does. */
function startOfReference(source: string, end: number): number | undefined {
  let at = end - 2;
  while (ALPHANUMERIC.test(source.charAt(at))) at--;
  return source[at] === "&" && at < end - 2 ? at : undefined;
}

/** A URL runs to the next space, less the punctuation and open delimiters around it. */
function endOfUrl(
  parser: InlineParser,
  start: number,
  limit: number,
  isYume: boolean,
): number | undefined {
  const { source, offsets, settings } = parser;
  const isBold = isYume && source.endsWith("**", start);
  const inBrackets = parser.brackets.length > 0;
  if (inBrackets && parser.wouldFail("URL", start)) return undefined;
  const prefixStart = settings.tags?.finder.syntax.tagPrefix[0];
  let end = start;
  let unopened = 0;
  for (; end < limit; end++) {
    const character = source[end];
    if (character >= "a" && character <= "z" && character !== prefixStart && !offsets) continue;
    if (END_OF_URL.test(character)) break;
    if (offsets?.dividers?.has(end) || (settings.flags.cjk && CJK_PUNCTUATION.test(character)))
      break;
    if (character === prefixStart && isHeadAt(parser, end)) break;
    if (isBold && source.startsWith("**", end)) break;
    if (isYume && character === ")" && unopened >= 0 && CJK.test(characterAt(source, end + 1)))
      break;
    if (inBrackets && matchesAt(MARKUP, source, end)) {
      if (character === "]") break;
      return void parser.noteFailure("URL", end);
    }
    if (character === ")") unopened++;
    else if (character === "(") unopened--;
  }
  for (;;) {
    const last = source[end - 1];
    const reference = last === ";" ? startOfReference(source, end) : undefined;
    if (reference !== undefined) end = reference;
    else if (TRAILING_PUNCTUATION.includes(last) || (last === ")" && unopened-- > 0)) end--;
    else {
      const marker = [...(parser.openMarkers ?? [])].find((each) => source.endsWith(each, end));
      if (!marker || end - marker.length <= start) return end;
      end -= marker.length;
    }
  }
}

/** A link cannot hold another. An open bracket may yet become one, and then takes this one back. */
function addLink(
  parser: InlineParser,
  start: number,
  end: number | undefined,
  scheme = "",
): number | undefined {
  if (end === undefined) return undefined;
  const text = parser.source.slice(start, end);
  if (parser.brackets.length > 0 && unescape(text, parser.settings) !== text) {
    return void parser.noteFailure("URL", end);
  }
  return parser.addNode(linkTo(text, scheme, start, true));
}

function bareWww(parser: InlineParser, at: number, isYume: boolean): number | undefined {
  const before = characterBefore(parser.source, at);
  const last = parser.textStart === at ? parser.items.at(-1) : undefined;
  const beginsArgument = typeof last === "object" && last?.type === "divider";
  const mayBegin =
    beginsArgument || BEFORE_WWW.test(before) || (parser.settings.flags.cjk && CJK.test(before));
  if (!mayBegin || parser.inRawLink || !parser.source.startsWith("www.", at)) return undefined;
  const limit = limitAfterHost(parser.source, at, true, isYume);
  return limit && addLink(parser, at, endOfUrl(parser, at, limit, isYume), "http://");
}

function bareUrl(parser: InlineParser, at: number, isYume: boolean): number | undefined {
  const { source } = parser;
  const match = !parser.inRawLink && runAt(scheme, source, at);
  if (!match || at - match.value.length < parser.textStart) return undefined;
  const start = at - match.value.length;
  const host = runAt(userName, source, match.index)?.index ?? match.index;
  const limit = limitAfterHost(source, host, false, isYume);
  return limit && addLink(parser, start, endOfUrl(parser, start, limit, isYume));
}

/** Where the mail address ends whose `@` stands at an offset, if it is one. */
function endOfEmail(
  { source, inRawLink }: InlineParser,
  at: number,
  sparesVersions: boolean,
): number | undefined {
  const match = !inRawLink && runAt(mailDomain, source, at);
  if (!match) return undefined;
  const end = at + match.value[0];
  return sparesVersions && VERSION.test(source.slice(at, end)) ? undefined : end;
}

function startOfMailbox({ source, textStart }: InlineParser, start: number): number {
  while (start > textStart && IN_MAILBOX.test(source[start - 1])) start--;
  return start;
}

/** No mailbox is longer, and without a limit each escape in a long run would read all of it. */
const escapedMailbox = sticky(/(?:\\[_.+-]|[\w.+-]){1,64}(?=@)/);

/** Formatters escape underscores. Without this rule, `a\_b@example.org` would lead to `b`. */
function escapedEmail(
  parser: InlineParser,
  at: number,
  sparesVersions: boolean,
): number | undefined {
  const { source } = parser;
  const rest = "_.+-".includes(source[at + 1]) && runAt(escapedMailbox, source, at);
  const end =
    rest && parser.brackets.length === 0 && endOfEmail(parser, rest.index, sparesVersions);
  if (!end) return undefined;
  const start = startOfMailbox(parser, at);
  const link = linkTo(unescape(source.slice(start, end), parser.settings), "mailto:", start, true);
  return parser.addNode({ ...link, end, contentEnd: end });
}

function bareEmail(parser: InlineParser, at: number, sparesVersions: boolean): number | undefined {
  const { source, textStart } = parser;
  const end = endOfEmail(parser, at, sparesVersions);
  const start = end === undefined ? at : startOfMailbox(parser, at);
  if (end === undefined || start === at) return undefined;
  const before = source.slice(Math.max(textStart, start - " mailto:".length), start);
  const prefix = source[start - 1] === ":" ? mailScheme.exec(before)?.[0] : undefined;
  if (!prefix) return addLink(parser, start, end, "mailto:");
  const resource = prefix.toLowerCase() === "xmpp:" ? runAt(xmppResource, source, end) : undefined;
  return addLink(parser, start - prefix.length, resource?.index ?? end);
}

/** A bare URL may go on until something comes that no URL holds. */
function unlinkLastUrl(parser: InlineParser): void {
  if (!isCutShort(parser) || isFinal(parser)) return;
  const { source, items } = parser;
  let start = source.length;
  while (source[start - 1] > " " && source[start - 1] <= "~") start--;
  const index = items.findLastIndex(
    (item) => typeof item !== "string" && item.type === "link" && item.end < start,
  );
  parser.unlinkAfter({ index });
}

/** URLs are found from their `://` or `@`, so a rule that comes to one earlier must ask. */
const restOfUrl = sticky(
  /(?<=https?|ftp):\/\/|(?:(?<=[A-Za-z\d])[\w.+-]{0,64}|(?<=\w[_.+-]))@[\w-]+\.\w/i,
);

/**
 * @param isYume A URL then ends before bold markers and CJK words. And `name@1.2.3` is no mail address,
 * as on GitHub, though by its specification it is.
 */
const extensionOf = (isYume: boolean): Extension =>
  defineExtension({
    name: "autolinks",
    inlineRules: [
      [Precedence.BeforeCommonMark, ["\\"], (parser, at) => escapedEmail(parser, at, isYume)],
      [Precedence.AfterCommonMark, ["www."], (parser, at) => bareWww(parser, at, isYume)],
      [Precedence.AfterCommonMark, ["://"], (parser, at) => bareUrl(parser, at, isYume)],
      [Precedence.AfterCommonMark, ["@"], (parser, at) => bareEmail(parser, at, isYume)],
    ],
    parsing: { isInUrl: (source, at) => runAt(restOfUrl, source, at) !== undefined },
    finishTail: unlinkLastUrl,
  });

export const gfmAutolinks = extensionOf(false);
const yumeAutolinks = extensionOf(true);

/** Turns bare URLs and email addresses into links, as the dialect `"yume"` does. */
export const autolinks = (): Extension => yumeAutolinks;

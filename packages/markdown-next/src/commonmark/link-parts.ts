// The parts that links and definitions share. Each gives its text as written, without its brackets
// or quotes: pass a label to `labelOf`, and a destination or title to `unescape`.

import P from "parsimmon";
import { ASCII_PUNCTUATION } from "../core/characters";
import type { BaseSettings } from "../core/context";
import type { Label, Target } from "../core/nodes";
import { either, failure, success } from "../core/parsimmon";
import { unescape } from "./escapes";

export const MAX_LABEL_LENGTH = 999;

/** Without a limit, each of many `[a](` would read to the end of the text. */
const MAX_PARENTHESES = 32;

/** From `open` to the first unescaped match of `stops`, which must be `close`. */
function enclosed(open: string, close: string, stops: RegExp): P.Parser<string> {
  const next = new RegExp(`${stops.source}|\\\\`, "g");
  return P((input, start) => {
    if (input[start] !== open) return failure();
    next.lastIndex = start + 1;
    while (next.test(input)) {
      const at = next.lastIndex - 1;
      if (input[at] === close) return success(at + 1, input.slice(start + 1, at));
      if (input[at] !== "\\") break;
      if (input[at + 1] !== "\n") next.lastIndex++;
    }
    return failure();
  });
}

/** `[label]`. It may be blank, and then normalises to the empty string. */
export const linkLabel: P.Parser<string> = enclosed("[", "]", /[[\]]/).assert(
  (label) => label.length <= MAX_LABEL_LENGTH,
  "a shorter label",
);

/** The pattern of a destination that is just what it looks like, as nearly all are. */
export const PLAIN_DESTINATION = "[^\\0- \\x7f()\\\\<&]+";

const DESTINATION_STOP = /[\0- \x7f()\\]|$/g;

/** Where a bare destination ends, and how many of its brackets are then open. */
function scanDestination(input: string, start: number): [end: number, depth: number] {
  let depth = 0;
  let at: number;
  for (DESTINATION_STOP.lastIndex = start; ;) {
    at = (DESTINATION_STOP.exec(input) as RegExpExecArray).index;
    const stop = input[at];
    if (stop === "\\") {
      if (ASCII_PUNCTUATION.test(input.charAt(at + 1))) DESTINATION_STOP.lastIndex++;
    } else if (stop === "(" && depth < MAX_PARENTHESES) depth++;
    else if (stop === ")" && depth > 0) depth--;
    else break;
  }
  return [at, depth];
}

/** Whether a destination would go on but for the limit on its brackets. */
export function nestsTooDeep(input: string, start: number): boolean {
  return input[scanDestination(input, start)[0]] === "(";
}

const bareDestination = P<string>((input, start) => {
  const [at, depth] = scanDestination(input, start);
  return at > start && depth === 0 && input[start] !== "<"
    ? success(at, input.slice(start, at))
    : failure();
});

/** `<destination>`, or one that is bare and not empty. */
export const linkDestination: P.Parser<string> = either(
  bareDestination,
  enclosed("<", ">", /[<>\n]/),
);

/** `"title"`, `'title'` or `(title)`. */
export const linkTitle: P.Parser<string> = P.alt(
  enclosed('"', '"', /"/),
  enclosed("'", "'", /'/),
  enclosed("(", ")", /[()]/),
);

const NEEDS_FOLDING = /[^ -~]|^ | (?: |$)/;

/** Labels match if this gives the same for both. Changing case thrice folds `ẞ` to `ss`. */
function identifierOf(label: string): string {
  if (!NEEDS_FOLDING.test(label)) return label.toLowerCase();
  return label
    .replace(/[ \t\n]+/g, " ")
    .replace(/^ | $/g, "")
    .toLowerCase()
    .toUpperCase()
    .toLowerCase();
}

export const labelOf = (source: string, settings: BaseSettings): Label => ({
  identifier: identifierOf(source),
  label: unescape(source, settings),
});

/** Undoes the escapes in a destination and title. */
export const targetOf = ({ url, title }: Target, settings: BaseSettings): Target => ({
  url: unescape(url, settings),
  title: title && unescape(title, settings),
});

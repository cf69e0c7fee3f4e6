// One pass from left to right. Plain text is skipped up to the next place where a construct can
// start, and there the rules for that character are tried in order. They add to a flat list, which
// is folded into a tree when a link or a ruby closes, and at the end.

import { DEFAULT_SYNTAX, escapeRegex } from "@yume-dsl/rich-text";
import { RecentValues } from "../common/recent-values";
import type { Settings } from "../context";
import { tableByFirstCharacter } from "../parsimmon";
import type { Inline } from "../tree/nodes";
import { autolink } from "./autolink";
import { bareEmail, bareUrl, bareWww, escapedEmail } from "./bare-addresses";
import { backslashBreak, lineEnding } from "./breaks";
import { codeSpan } from "./code-span";
import { delimiterRun } from "./delimiter-runs";
import { backslashEscape, characterReference } from "./escapes";
import { formula, latexFormula } from "./formula";
import type { LeafText } from "./leaf-text";
import { closeBracket, footnoteReference, openBracket } from "./links";
import { marker } from "./marker";
import { elementAsText, minimalHtml, rawHtml } from "./raw-html";
import { type Grammar, type Landmarks, InlineReader, type Rule } from "./reader";
import { BARS, rubyBar, rubyReading } from "./ruby";
import {
  divider,
  escapedHead,
  loosePrefix,
  strayCloser,
  strayEnd,
  tagEscape,
  tagRule,
} from "./tags";

/** Whether a rule is in use, what it can start with, and the rule. */
export type Row = [enabled: boolean, openers: string[], rule: Rule];

/** The constructs, in order of precedence. */
function rowsFor({ dialect, html, ruby, math, footnotes, tags }: Settings): Row[] {
  const hasTags = tags !== undefined;
  const syntax = tags?.finder.syntax ?? DEFAULT_SYNTAX;
  const readsHtml = html === true || html === "safe";
  return [
    [math === "latex", ["\\"], latexFormula],
    [hasTags, [syntax.escapeChar], tagEscape],
    [hasTags, ["\\"], escapedHead],
    [hasTags, [syntax.tagPrefix], tagRule(readInlines)],
    [hasTags, [syntax.tagDivider], divider],
    [hasTags, [syntax.endTag], strayEnd],
    [hasTags, [syntax.rawClose], strayCloser("raw")],
    [hasTags, [syntax.blockClose], strayCloser("block")],
    [math !== false, ["$"], formula],
    [hasTags, [syntax.tagPrefix], loosePrefix],
    [true, ["\n"], lineEnding],
    [dialect.bareAddresses, ["\\"], escapedEmail],
    [true, ["\\"], backslashEscape],
    [true, ["\\"], backslashBreak],
    [true, ["&"], characterReference],
    [true, ["`"], codeSpan],
    [true, ["<"], autolink],
    [readsHtml, ["<"], rawHtml],
    [html === "minimal", ["<"], minimalHtml],
    [!readsHtml, ["<"], elementAsText],
    [true, ["@["], marker],
    [footnotes, ["["], footnoteReference],
    [true, ["[", "!["], openBracket],
    [true, ["]"], closeBracket],
    [ruby !== false, BARS, rubyBar],
    [ruby !== false, ["《"], rubyReading],
    [true, ["*", "_"], delimiterRun],
    [dialect.strikethrough, ["~~"], delimiterRun],
    [dialect.bareAddresses, ["www."], bareWww],
    [dialect.bareAddresses, ["://"], bareUrl],
    [dialect.bareAddresses, ["@"], bareEmail],
  ];
}

/** Without `breaks`, a line ending with no white space beside it is plain text. */
const SPACED_LINE_ENDING = "(?<=\\n)(?=[ \\t])|(?<=[ \\t]\\n)";

function compile(rows: Row[], breaks: boolean): Grammar {
  const openers = [...new Set(rows.flatMap(([, openers]) => openers))];
  const single = openers.filter((each) => each.length === 1 && (breaks || each !== "\n")).join("");
  const longer = openers
    .filter((opener) => opener.length > 1 && !single.includes(opener[0]))
    .map((opener) => `(?<=${escapeRegex(opener[0])})(?=${escapeRegex(opener.slice(1))})`);
  if (!breaks) longer.push(SPACED_LINE_ENDING);
  // The engine passes over text twice as fast for one class as for alternatives.
  const first = `[${escapeRegex(openers.map((opener) => opener[0]).join(""))}]`;
  return {
    stops: new RegExp(`${first}(?:${[`(?<=[${escapeRegex(single)}])`, ...longer].join("|")})`, "g"),
    rulesAt: tableByFirstCharacter(
      rows.flatMap(([, openers, rule]) =>
        openers.map((opener): [string, Rule] => [opener[0], rule]),
      ),
    ),
  };
}

const grammars = new RecentValues<Grammar>();

/**
 * Its key has all that any rows and `compile` ask of the settings.
 * @param streamRows Those for the end of a stream, which go before the others.
 */
export function grammarFor(settings: Settings, streamRows?: typeof rowsFor): Grammar {
  const { dialect, html, ruby, math, footnotes, breaks, tags } = settings;
  const flags = `${html} ${ruby} ${math} ${footnotes} ${breaks} ${dialect.strikethrough} ${dialect.bareAddresses}`;
  const key = (streamRows ? "stream " : "") + flags + (tags?.syntaxKey ?? "");
  const inUse = (): Row[] =>
    [...(streamRows?.(settings) ?? []), ...rowsFor(settings)].filter(([enabled]) => enabled);
  return grammars.get(key, () => compile(inUse(), breaks));
}

/** Reads the text of a leaf, or the arguments of a tag in it, inside `depth` other things. */
export function readInlines(leaf: LeafText, depth: number, landmarks?: Landmarks): Inline[] {
  const source = (landmarks?.content ?? leaf.excerpt).text;
  const { settings } = leaf.context;
  const frontier = landmarks && !landmarks.isOpen ? undefined : leaf.frontier;
  const { stops, rulesAt, finish } = (frontier?.grammar ??
    (settings.inlineGrammar ??= grammarFor(settings))) as Grammar;
  stops.lastIndex = 0;
  if (!stops.test(source)) return source === "" ? [] : [source];

  const reader = new InlineReader(leaf, depth, landmarks);
  do {
    const at = stops.lastIndex - 1;
    if (reader.literals?.has(at)) continue;
    let end: number | undefined;
    for (const rule of rulesAt(source, at)) {
      end = rule(reader, at);
      if (end !== undefined) break;
    }
    stops.lastIndex = end ?? at + 1;
  } while (stops.test(source));
  return finish ? finish(reader) : reader.finish();
}

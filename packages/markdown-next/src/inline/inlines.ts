// One pass from left to right. Plain text is skipped up to the next place where a construct can
// start, and there the rules for that character are tried in order. They add to a flat list, which
// is folded into a tree when a link or a ruby closes, and at the end.

import { escapeRegex } from "@yume-dsl/rich-text";
import type { Context, Settings } from "../context";
import { tableByFirstCharacter } from "../parsimmon";
import type { Inline } from "../tree";
import { autolink } from "./autolink";
import { bareEmail, bareUrl, bareWww } from "./bare-addresses";
import { backslashBreak, lineEnding } from "./breaks";
import { codeSpan } from "./code-spans";
import { delimiterRun } from "./delimiter-runs";
import { backslashEscape, characterReference } from "./escapes";
import { closeBracket, openBracket } from "./links";
import { marker } from "./marker";
import { rawHtml } from "./raw-html";
import { type Landmarks, Reader, type Rule } from "./reader";
import { BARS, rubyBar, rubyReading } from "./ruby";
import { tagRules } from "./tags";

/** Whether a rule is in use, what it can start with, and the rule. */
type Row = [enabled: boolean, openers: string[], rule: Rule];

/** The constructs, in order of precedence. */
function rowsFor({ dialect, html, ruby, tags }: Settings): Row[] {
  const ofTags = tags ? tagRules(tags, parseInlines) : [];
  return [
    ...ofTags.map(([opener, rule]): Row => [true, [opener], rule]),
    [true, ["\n"], lineEnding],
    [true, ["\\"], backslashEscape],
    [true, ["\\"], backslashBreak],
    [true, ["&"], characterReference],
    [true, ["`"], codeSpan],
    [true, ["<"], autolink],
    [html, ["<"], rawHtml],
    [true, ["@["], marker],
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

interface Grammar {
  /** Matches the first character of any opener. */
  stops: RegExp;
  rulesAt(source: string, offset: number): readonly Rule[];
}

function compile(allRows: Row[]): Grammar {
  const rows = allRows.filter(([enabled]) => enabled);
  const openers = rows.flatMap(([, openers]) => openers);
  const single = openers.filter((opener) => opener.length === 1).join("");
  const longer = openers
    .filter((opener) => opener.length > 1)
    .map((opener) => `${escapeRegex(opener[0])}(?=${escapeRegex(opener.slice(1))})`);
  return {
    stops: new RegExp([`[${escapeRegex(single)}]`, ...longer].join("|"), "g"),
    rulesAt: tableByFirstCharacter(
      rows.flatMap(([, openers, rule]) =>
        openers.map((opener): [string, Rule] => [opener[0], rule]),
      ),
    ),
  };
}

const grammars = new WeakMap<Settings, Grammar>();

/** By which rows are in use. Each call of `parse` with options brings new settings. */
const grammarsWithoutTags = new Map<string, Grammar>();

function grammarFor(settings: Settings): Grammar {
  let grammar = grammars.get(settings);
  if (grammar) return grammar;
  const rows = rowsFor(settings);
  if (settings.tags) grammar = compile(rows);
  else {
    const key = rows.map(([enabled]) => Number(enabled)).join("");
    grammar = grammarsWithoutTags.get(key) ?? compile(rows);
    grammarsWithoutTags.set(key, grammar);
  }
  grammars.set(settings, grammar);
  return grammar;
}

/** Parses the text of a paragraph, heading, cell or tag that stands inside `depth` other things. */
export function parseInlines(
  source: string,
  context: Context,
  depth: number,
  landmarks?: Landmarks,
): Inline[] {
  const { stops, rulesAt } = grammarFor(context.settings);
  stops.lastIndex = 0;
  if (!stops.test(source)) return source === "" ? [] : [source];

  const reader = new Reader(source, context, depth, landmarks);
  do {
    const at = stops.lastIndex - 1;
    let end: number | undefined;
    for (const rule of rulesAt(source, at)) {
      end = rule(reader, at);
      if (end !== undefined) break;
    }
    stops.lastIndex = end ?? at + 1;
  } while (stops.test(source));
  return reader.finish();
}

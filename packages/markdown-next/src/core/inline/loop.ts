// One pass from left to right. Plain text is skipped up to the next place where a construct can
// start, and there the rules for that character are tried in order. They add to a flat list, which
// is folded into a tree when a link or the like closes, and at the end.

import { escapeRegex } from "@yume-dsl/rich-text";
import { matchesAt } from "../characters";
import type { Inline } from "../nodes";
import { type RuleRow, ruleTableOf } from "../rule-table";
import type { LeafText } from "./leaf-text";
import {
  type ArgumentOffsets,
  type Grammar,
  InlineParser,
  type InlineRule,
  type InlineSettings,
} from "./parser";

/** Without `breaks`, a line ending with no white space beside it is plain text. */
const PLAIN_LINE_ENDING = "(?<![ \\t])\\n(?![ \\t])";

/** The engine keeps a step to go back to for each repeat, and has room for only so many. */
const MOST_REPEATS = 1000;

/** Trying the rules at one place takes about as long as passing over so many characters. */
const WORK_PER_STOP = 16;

/** @param rows In the order in which they are tried. */
export function grammarOf(rows: RuleRow<InlineRule>[], breaks: boolean): Grammar {
  const openers = [...new Set(rows.flatMap(([, openers]) => openers))];
  const firsts = [...new Set(openers.map((opener) => opener[0]))];
  const falseStarts = firsts.flatMap((first) => {
    if (first === "\n") return breaks ? [] : PLAIN_LINE_ENDING;
    const rests = openers.filter((each) => each[0] === first).map((each) => each.slice(1));
    return rests.includes("") ? [] : `${escapeRegex(first)}(?!${rests.map(escapeRegex).join("|")})`;
  });
  // The engine passes over text faster in a greedy class than in a search.
  const run = `[^${escapeRegex(firsts.join(""))}]*`;
  return {
    plainText: new RegExp(`${run}(?:(?:${falseStarts.join("|")})${run}){0,${MOST_REPEATS}}`, "y"),
    rulesAt: ruleTableOf(rows),
  };
}

/** The first offset from `at` on where a rule may start, or else the length of the text. */
export function nextStop({ plainText }: Grammar, text: string, at: number): number {
  return at < text.length && matchesAt(plainText, text, at) ? plainText.lastIndex : text.length;
}

/** Parses the text of a leaf, or the arguments of a tag in it, inside `depth` other things. */
export function parseInlines(
  leaf: LeafText<InlineSettings>,
  depth: number,
  offsets?: ArgumentOffsets,
): Inline[] {
  const source = (offsets?.content ?? leaf.excerpt).text;
  const { settings } = leaf.context;
  const isAtTail = leaf.tail !== undefined && (!offsets || offsets.isOpen);
  const grammar = isAtTail ? settings.tailGrammar! : settings.grammar;
  let at = nextStop(grammar, source, 0);
  if (at === source.length) return source === "" ? [] : [source];

  const parser = new InlineParser(leaf, depth, offsets);
  let stopCount = 0;
  for (; at < source.length; stopCount++) {
    let end: number | undefined;
    if (!parser.literals?.has(at)) {
      for (const rule of grammar.rulesAt(source, at)) {
        end = rule(parser, at);
        if (end !== undefined) break;
      }
    }
    at = nextStop(grammar, source, end ?? at + 1);
  }
  const { tail } = leaf;
  // The arguments of each tag are passed over once more.
  if (tail)
    tail.work = (tail.work ?? 0) + WORK_PER_STOP * stopCount + (offsets ? source.length : 0);
  return grammar.finish ? grammar.finish(parser) : parser.finish();
}

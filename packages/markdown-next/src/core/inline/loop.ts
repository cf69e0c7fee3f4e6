// One pass from left to right. Plain text is skipped up to the next place where a construct can
// start, and there the rules for that character are tried in order. They add to a flat list, which
// is folded into a tree when a link or the like closes, and at the end.

import { escapeRegex } from "@yume-dsl/rich-text";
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
const SPACED_LINE_ENDING = "(?<=\\n)(?=[ \\t])|(?<=[ \\t]\\n)";

/** Trying the rules at one place takes about as long as passing over so many characters. */
const WORK_PER_STOP = 16;

/** @param rows In the order in which they are tried. */
export function grammarOf(rows: RuleRow<InlineRule>[], breaks: boolean): Grammar {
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
    rulesAt: ruleTableOf(rows),
  };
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
  const { stops, rulesAt, finish } = isAtTail ? settings.tailGrammar! : settings.grammar;
  stops.lastIndex = 0;
  if (!stops.test(source)) return source === "" ? [] : [source];

  const parser = new InlineParser(leaf, depth, offsets);
  let stopCount = 0;
  do {
    stopCount++;
    const at = stops.lastIndex - 1;
    if (parser.literals?.has(at)) continue;
    let end: number | undefined;
    for (const rule of rulesAt(source, at)) {
      end = rule(parser, at);
      if (end !== undefined) break;
    }
    stops.lastIndex = end ?? at + 1;
  } while (stops.test(source));
  const { tail } = leaf;
  // The arguments of each tag are passed over once more.
  if (tail) tail.work = (tail.work ?? 0) + WORK_PER_STOP * stopCount + (offsets ? source.length : 0);
  return finish ? finish(parser) : parser.finish();
}

// The grammar for the text where a stream stops: the tail rules of every feature, and then the others.

import { rowsOf, type Settings } from "./extension";
import {
  type DelimiterRun,
  foldEmphasis,
  heightOf,
  type Item,
  pairOf,
  settle,
  usableOf,
} from "./inline/delimiters";
import { grammarOf } from "./inline/loop";
import type { Grammar, InlineParser } from "./inline/parser";
import { isFinal, tailOf, unsettle } from "./inline/tail";
import type { Inline } from "./nodes";

/** As in `2*3` and `f(x)*g(x)`. */
const isOperator = ({ source }: InlineParser, { start, canClose }: DelimiterRun): boolean =>
  canClose && /[A-Za-z\d)\]]/.test(source[start - 1]);

/** At the end of the document a lone `*` stays text, and so does `_`, which names begin with. */
const staysText = ({ character, length }: DelimiterRun): boolean => length < 2 || character === "_";

/**
 * The text may stop within a closer. If that is `~`, it is the last character of the content. If it is
 * `*`, it has paired with part of the opener. Gives where the content ends without it.
 */
function takeHalfCloser(opener: DelimiterRun, children: Inline[], end: number): number {
  const last = children.at(-1);
  if (
    opener.wrap &&
    typeof last === "string" &&
    last.length > 1 &&
    last.endsWith(opener.character)
  ) {
    children[children.length - 1] = last.slice(0, -1);
    return end - 1;
  }
  const isHalfStrong = opener.length === 2 && opener.unused === 1;
  if (!isHalfStrong || typeof last !== "object" || last.type !== "emphasis") return end;
  opener.unused++;
  children.pop();
  for (const child of last.children) children.push(child);
  return last.contentEnd;
}

/** Whether the last character of an opener is left over from a pair that ends before the text does. */
function isLeftOver({ unused, contentIndex }: DelimiterRun, folded: Item[], end: number): boolean {
  const next = folded[contentIndex];
  return unused === 1 && !(typeof next === "object" && next.type !== "run" && next.end === end);
}

/** Closes each opener where the text stops. One with nothing after it is left out. */
function closeEmphasis(parser: InlineParser, folded: Item[], openers: DelimiterRun[]): void {
  const end = parser.source.length;
  for (const opener of openers.reverse()) {
    if (isOperator(parser, opener)) continue;
    if (isFinal(parser) && (staysText(opener) || isLeftOver(opener, folded, end))) continue;
    while (opener.unused > 0) {
      const children = settle(folded, opener.contentIndex);
      const contentEnd = isFinal(parser) ? takeHalfCloser(opener, children, end) : end;
      const node =
        heightOf(children) < parser.room &&
        pairOf(opener, usableOf(opener), children, contentEnd, end);
      if (!node) return;
      folded.length = opener.contentIndex;
      if (children.length > 0) folded.push(node);
      tailOf(parser).pending.add(node);
    }
  }
}

function compileTail({ features, flags }: Settings): Grammar {
  const rows = [
    ...rowsOf(features, (each) => each.tailRules),
    ...rowsOf(features, (each) => each.inlineRules),
  ];
  const finishers = features.flatMap((each) => each.finishTail ?? []);
  function finish(parser: InlineParser): Inline[] {
    const isTaken = parser.textStart === parser.source.length;
    if (isTaken || parser.brackets.length > 0) unsettle(parser);
    parser.addTextUpTo(parser.source.length);
    for (const finisher of finishers) finisher(parser);
    return foldEmphasis(parser.items, 0, parser.room, parser, (folded, openers) =>
      closeEmphasis(parser, folded, openers),
    );
  }
  return { ...grammarOf(rows, flags.breaks === true), finish };
}

const grammars = new WeakMap<Settings["features"], Grammar>();

/** A bundle that never calls this has none of the above. */
export function addTailGrammar(settings: Settings): void {
  if (!grammars.has(settings.features)) grammars.set(settings.features, compileTail(settings));
  settings.tailGrammar = grammars.get(settings.features);
}

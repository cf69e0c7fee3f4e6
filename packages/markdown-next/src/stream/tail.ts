// The grammar for the text where a stream stops: the tail rules of every feature, and then the others.

import { rowsOf, type Settings } from "../core/extension";
import {
  type DelimiterRun,
  foldEmphasis,
  heightOf,
  type Item,
  pairOf,
  settle,
  usableOf,
} from "../core/inline/delimiters";
import { grammarOf } from "../core/inline/loop";
import type { Grammar, InlineParser } from "../core/inline/parser";
import { tailOf } from "../core/inline/tail";
import type { Inline } from "../core/nodes";

/** As in `2*3` and `f(x)*g(x)`. */
const isOperator = ({ source }: InlineParser, { start, canClose }: DelimiterRun): boolean =>
  canClose && /[A-Za-z\d)\]]/.test(source[start - 1]);

/** Closes each opener where the text stops. One with nothing after it is left out. */
function closeEmphasis(parser: InlineParser, folded: Item[], openers: DelimiterRun[]): void {
  const end = parser.source.length;
  for (const opener of openers.reverse()) {
    if (isOperator(parser, opener)) continue;
    while (opener.unused > 0) {
      const children = settle(folded, opener.contentIndex);
      const node =
        heightOf(children) < parser.room && pairOf(opener, usableOf(opener), children, end, end);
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
    parser.addTextUpTo(parser.source.length);
    for (const finisher of finishers) finisher(parser);
    return foldEmphasis(parser.items, 0, parser.room, parser, (folded, openers) =>
      closeEmphasis(parser, folded, openers),
    );
  }
  return { ...grammarOf(rows, flags.breaks === true), finish };
}

const grammars = new WeakMap<Settings["features"], Grammar>();

export function withTailGrammar(settings: Settings): Settings {
  if (!grammars.has(settings.features)) grammars.set(settings.features, compileTail(settings));
  return Object.assign({}, settings, { tailGrammar: grammars.get(settings.features) });
}

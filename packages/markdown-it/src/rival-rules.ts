// A maths plugin takes any line that begins with its delimiter, which may be our prefix too. Going
// first is no help for an inline tag, whose line must stay part of a paragraph, table or heading.
// So such rules, whenever they were added, are kept off the lines that begin with an inline tag.

import type { MarkdownIt, StateBlock } from "markdown-it";
import { startsWithHead, type BlockRule } from "./block-rule";
import { perState } from "./per-state";
import type { TagSource } from "./tag-source";

function takesLine(md: MarkdownIt, rule: BlockRule, line: string): boolean {
  try {
    return rule(new md.block.State(line, md, {}, []), 0, 1, true);
  } catch {
    // It needs something of a real document's `env`, and is left as it is.
    return false;
  }
}

/** Tells whether a line begins with an inline tag that ends before the next blank line. */
function inlineTagTest(tags: TagSource, state: StateBlock): (line: number) => boolean {
  const tagAt = tags.lookupIn(state.src);
  let from = 0;
  let blank = 0;
  return (line) => {
    const tag = tagAt(state.bMarks[line] + state.tShift[line]);
    if (tag?.form !== "inline") return false;
    if (line < from || line >= blank) {
      from = blank = line;
      while (blank < state.eMarks.length - 1 && !state.isEmpty(blank)) blank++;
    }
    return tag.end <= state.eMarks[blank];
  };
}

/** Makes the block rules that take a line for its prefix alone give way to inline tags. */
export function restrainRivalRules(
  md: MarkdownIt,
  own: BlockRule,
  tags: TagSource,
  prefix: string,
): void {
  const testFor = perState((state: StateBlock) => inlineTagTest(tags, state));
  const restrain = (rule: BlockRule): BlockRule => {
    if (rule === own) return rule;
    if (!takesLine(md, rule, `${prefix}x${prefix}`) || takesLine(md, rule, "x")) return rule;
    return (state, line, endLine, silent) =>
      !(startsWithHead(tags, state, line) && testFor(state)(line)) &&
      rule(state, line, endLine, silent);
  };

  // markdown-it hands out the same list until its rules change.
  const restrained = new WeakMap<BlockRule[], BlockRule[]>();
  const { ruler } = md.block;
  const getRules = ruler.getRules.bind(ruler);
  ruler.getRules = (chain) => {
    const rules = getRules(chain);
    let result = restrained.get(rules);
    if (!result) {
      // Some rules ask for a list themselves, also while they are being tried.
      restrained.set(rules, rules);
      restrained.set(rules, (result = rules.map(restrain)));
    }
    return result;
  };
}

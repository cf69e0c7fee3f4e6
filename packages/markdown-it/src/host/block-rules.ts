// Other plugins may add block rules at any time, under any name. So a rule is known by what it takes.

import type { MarkdownIt, StateBlock } from "markdown-it";

export type BlockRule = (
  state: StateBlock,
  startLine: number,
  endLine: number,
  silent: boolean,
) => boolean;

/** Whether a rule would begin a block with this text. */
export function takes(md: MarkdownIt, rule: BlockRule, text: string): boolean {
  try {
    const state = new md.block.State(text, md, {}, []);
    return rule(state, 0, state.lineMax, true);
  } catch {
    // It needs something of a real document's `env`, and is left as it is.
    return false;
  }
}

/** Has markdown-it run what `wrap` gives for each of its block rules, whenever they were added. */
export function wrapBlockRules(md: MarkdownIt, wrap: (rule: BlockRule) => BlockRule): void {
  // markdown-it hands out the same list until its rules change.
  const wrapped = new WeakMap<BlockRule[], BlockRule[]>();
  const { ruler } = md.block;
  const getRules = ruler.getRules.bind(ruler);
  ruler.getRules = (chain) => {
    const rules = getRules(chain);
    let result = wrapped.get(rules);
    if (!result) {
      // Some rules ask for a list themselves, also while they are being tried.
      wrapped.set(rules, rules);
      wrapped.set(rules, (result = rules.map(wrap)));
    }
    return result;
  };
}

// A token costs markdown-it more than the reading of a short tag does. Where it has only rules of its
// own, we know which text they would pass on unchanged, and that needs none.

import type { MarkdownIt } from "markdown-it";

/** `linkify` and `typographer` change no text without one of these. */
const MAY_BE_REWRITTEN = /[.,:@/?!'"(+-]/;

export const fresh = <Part extends object>(part: Part): Part =>
  new (part.constructor as new () => Part)();

/** Tells what the rules of one `md` do with plain text, as plugins come and go. */
export class StockRules {
  private readonly known: Set<unknown>;
  private readonly textRule: unknown;
  private readonly textRenderer: unknown;
  private checked: unknown[] = [];
  private hasOnlyKnown = false;

  /** @param own The core rules that we have added. */
  constructor(
    private readonly md: MarkdownIt,
    own: unknown[],
  ) {
    const [inline, core] = [fresh(md.inline), fresh(md.core)];
    this.known = new Set([...own, ...core.ruler.getRules(""), ...inline.ruler2.getRules("")]);
    this.textRule = inline.ruler.getRules("")[0];
    this.textRenderer = fresh(md.renderer).rules.text;
  }

  /** Whether no inline rule but ours goes before markdown-it's own for plain text. */
  readsPlainText(): boolean {
    return this.md.inline.ruler.getRules("")[1] === this.textRule;
  }

  /** Whether a text token with this content would only be escaped. */
  leavesAlone(text: string): boolean {
    const { core, inline, renderer, options } = this.md;
    const coreRules = core.ruler.getRules("");
    const laterRules = inline.ruler2.getRules("");
    // markdown-it hands out the same list until its rules change.
    if (coreRules !== this.checked[0] || laterRules !== this.checked[1]) {
      this.checked = [coreRules, laterRules];
      this.hasOnlyKnown = [...coreRules, ...laterRules].every((rule) => this.known.has(rule));
    }
    if (!this.hasOnlyKnown || renderer.rules.text !== this.textRenderer) return false;
    return !(options.linkify || options.typographer) || !MAY_BE_REWRITTEN.test(text);
  }
}

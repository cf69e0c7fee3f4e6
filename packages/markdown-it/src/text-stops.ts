// markdown-it's text rule stops only at ASCII marks of its own choosing. A tag that starts with
// anything else would never be offered to a rule, so the text before it is taken here instead.

import type { StateInline } from "markdown-it";

/** What the text rule passes over without giving any other rule a turn. */
const PLAIN_RUN = /[^\n!#$%&*+\-:<=>@[\\\]^_`{}~]*/y;

function endOfPlainRun(text: string, from: number): number {
  PLAIN_RUN.lastIndex = from;
  PLAIN_RUN.test(text);
  return PLAIN_RUN.lastIndex;
}

/** Whether the text rule would run past a tag with this prefix. */
export const hidesInText = (prefix: string): boolean => endOfPlainRun(prefix, 0) > 0;

/** The offsets of one inline source at which plain text must end, in order. */
export class TextStops {
  private next = 0;

  constructor(private readonly offsets: readonly number[]) {}

  /** Does the text rule's work, if that rule would run past a stop. */
  takeText(state: StateInline, silent: boolean): boolean {
    const { offsets } = this;
    const { src, pos } = state;
    // markdown-it goes back only as far as it has just looked ahead, so stepping costs no more.
    while (this.next > 0 && offsets[this.next - 1] > pos) this.next--;
    while (this.next < offsets.length && offsets[this.next] <= pos) this.next++;
    const stop = offsets.at(this.next);
    if (stop === undefined || stop >= state.posMax) return false;
    const text = src.slice(pos, stop);
    if (endOfPlainRun(text, 0) < text.length) return false;
    if (!silent) state.pending += text;
    state.pos = stop;
    return true;
  }
}

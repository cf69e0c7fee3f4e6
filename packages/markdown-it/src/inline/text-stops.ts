// markdown-it's text rule stops only at ASCII marks of its own choosing. A tag that starts with
// anything else would never be offered to a rule, so the text before it is taken here instead.

import type { StateInline } from "markdown-it";
import type { TagSource } from "../tag-source";

/** Where the text rule stops, to give the others a turn. */
const IS_STOP = new Uint8Array(0x80);
for (const mark of "\n!#$%&*+-:<=>@[\\]^_`{}~") IS_STOP[mark.charCodeAt(0)] = 1;

/** Whether the text rule would pass over all of a range. */
export function isPlainRun(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code < IS_STOP.length && IS_STOP[code] === 1) return false;
  }
  return true;
}

/** Whether the text rule would run past a tag with this prefix. */
export const hidesInText = (prefix: string): boolean => isPlainRun(prefix, 0, 1);

/** The offsets at which the head of a known tag stands. */
export function headsIn(text: string, tags: TagSource, prefix: string): number[] {
  const heads: number[] = [];
  for (let at = text.indexOf(prefix); at >= 0; at = text.indexOf(prefix, at + 1)) {
    if (tags.hasHeadAt(text, at)) heads.push(at);
  }
  return heads;
}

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
    if (!isPlainRun(src, pos, stop)) return false;
    if (!silent) state.pending += src.slice(pos, stop);
    state.pos = stop;
    return true;
  }
}

// With `linkify`, an inline rule takes a URL from its `://` on, with any tag that follows it
// closely. Kept from that colon, it leaves the URL to the core rule, which sees only the text.

import type { StateInline } from "markdown-it";
import { perState } from "../per-state";
import type { TagSource } from "../tag-source";
import type { InlineRule } from "./rule";
import { headsIn } from "./text-stops";

const COLON = 0x3a;
const SPACE = 0x20;

/** The colons that no white space parts from a later head. */
function colonsBefore(heads: number[], text: string): Set<number> {
  const colons = new Set<number>();
  heads.forEach((head, index) => {
    const previous = heads[index - 1] ?? -1;
    for (let at = head - 1; at > previous && text.charCodeAt(at) > SPACE; at--) {
      if (text.charCodeAt(at) === COLON) colons.add(at);
    }
  });
  return colons;
}

/** Makes a bare URL end before a tag. */
export function withBareUrlsEnding(rule: InlineRule, tags: TagSource, prefix: string): InlineRule {
  const colonsOf = perState(({ src }: StateInline) =>
    colonsBefore(headsIn(src, tags, prefix), src),
  );
  return (state, silent) => {
    if (rule(state, silent)) return true;
    const { src, pos } = state;
    if (src.charCodeAt(pos) !== COLON || !state.md.options.linkify) return false;
    if (!src.startsWith("//", pos + 1) || !colonsOf(state).has(pos)) return false;
    if (!silent) state.pending += ":";
    state.pos++;
    return true;
  };
}

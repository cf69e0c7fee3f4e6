import type { StateInline } from "markdown-it";
import { perState } from "./per-state";
import type { RenderTag } from "./tag-renderer";
import type { TagSource } from "./tag-source";
import { hidesInText, TextStops } from "./text-stops";
import { fill, INLINE } from "./tokens";

export type InlineRule = (state: StateInline, silent: boolean) => boolean;

/** Reads an inline tag. A silent scan, as of a link's label, only passes over it. */
export function createInlineRule(tags: TagSource, render: RenderTag): InlineRule {
  const lookupFor = perState((state: StateInline) => tags.lookupIn(state.src));
  return (state, silent) => {
    const { src, pos } = state;
    if (!tags.hasHeadAt(src, pos)) return false;
    const tag = lookupFor(state)(pos);
    if (tag?.form !== "inline" || tag.end > state.posMax) return false;
    if (!silent) {
      const source = src.slice(pos, tag.end);
      fill(state.push(INLINE, "", 0), source, render(source, "inline", state.env));
    }
    state.pos = tag.end;
    return true;
  };
}

/** Lets `rule` see tags in the middle of plain text, if their prefix needs that. */
export function withStopsAtHeads(rule: InlineRule, tags: TagSource, prefix: string): InlineRule {
  if (!hidesInText(prefix)) return rule;
  const stopsFor = perState(({ src }: StateInline) => {
    const heads: number[] = [];
    for (let at = src.indexOf(prefix); at >= 0; at = src.indexOf(prefix, at + 1)) {
      if (tags.hasHeadAt(src, at)) heads.push(at);
    }
    return new TextStops(heads);
  });
  return (state, silent) => rule(state, silent) || stopsFor(state).takeText(state, silent);
}

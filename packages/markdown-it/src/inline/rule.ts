import type { StateInline } from "markdown-it";
import { perState } from "../per-state";
import type { RenderTag } from "../tag-renderer";
import type { TagExtent, TagSource } from "../tag-source";
import { fill, INLINE } from "../tokens";
import { isInLink, withoutInnerLinks } from "./links";
import { headsIn, hidesInText, TextStops } from "./text-stops";

export type InlineRule = (state: StateInline, silent: boolean) => boolean;

/** Adds the tokens for a tag that starts where the state stands. */
export type PushInline<Tag> = (state: StateInline, tag: Tag) => void;

/** Adds a tag as one token that holds all its HTML. */
export function pushHtml(state: StateInline, source: string, html: string): void {
  fill(state.push(INLINE, "", 0), source, isInLink(state) ? withoutInnerLinks(html, true) : html);
}

/** For tags whose content is not Markdown. */
export const pushRendered =
  (render: RenderTag): PushInline<TagExtent> =>
  (state, { form, end }) => {
    const source = state.src.slice(state.pos, end);
    pushHtml(state, source, render(source, form, state.env));
  };

/** Reads an inline tag. A silent scan, as of a link's label, only passes over it. */
export function createInlineRule<Tag extends TagExtent>(
  tags: TagSource<Tag>,
  push: PushInline<Tag>,
  forms: readonly Tag["form"][] = ["inline"],
): InlineRule {
  const lookupFor = perState((state: StateInline) => tags.lookupIn(state.src));
  return (state, silent) => {
    if (!tags.hasHeadAt(state.src, state.pos)) return false;
    const tag = lookupFor(state)(state.pos);
    if (!tag || !forms.includes(tag.form) || tag.end > state.posMax) return false;
    if (!silent) push(state, tag);
    state.pos = tag.end;
    return true;
  };
}

/** Lets `rule` see tags in the middle of plain text, if their prefix needs that. */
export function withStopsAtHeads(rule: InlineRule, tags: TagSource, prefix: string): InlineRule {
  if (!hidesInText(prefix)) return rule;
  const stopsFor = perState(({ src }: StateInline) => new TextStops(headsIn(src, tags, prefix)));
  return (state, silent) => rule(state, silent) || stopsFor(state).takeText(state, silent);
}

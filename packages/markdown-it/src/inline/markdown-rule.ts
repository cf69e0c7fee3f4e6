import type { KnownTags } from "@yume-dsl/markdown-next/hosts";
import type { Definitions } from "../definitions";
import type { YumePluginOptions } from "../options";
import type { TagRenderer } from "../tag-renderer";
import { gated, type TagExtent } from "../tag-source";
import type { ContentReader } from "./content";
import { definedTagSource, pushDefined } from "../defined/inline";
import { pushInterpreted } from "./interpreted-tags";
import { withBrokenTagsAsText } from "./broken-tags";
import { createInlineRule, type InlineRule, pushHtml, type PushInline } from "./rule";
import { headsIn } from "./text-stops";

/**
 * A failure anywhere in a tag is one of the outermost.
 * @param reports Whether the ruleset has yet to hear of it.
 */
const recovering =
  <Tag extends TagExtent, TEnv>(
    push: PushInline<Tag>,
    renderer: TagRenderer<TEnv>,
    reports = false,
  ): PushInline<Tag> =>
  (state, tag) => {
    const { pending, tokens } = state;
    const { length } = tokens;
    try {
      push(state, tag);
    } catch (thrown) {
      tokens.length = length;
      state.pending = pending;
      const source = state.src.slice(state.pos, tag.end);
      if (reports) renderer.report(thrown, source, state.env);
      pushHtml(state, source, renderer.recover(thrown, source, tag.form, state.env));
    }
  };

/** Reads inline tags whose content is Markdown. */
export function createMarkdownRule<TEnv>(
  { parser, shouldAttempt }: YumePluginOptions<TEnv>,
  definitions: Definitions<TEnv> | undefined,
  known: KnownTags,
  renderer: TagRenderer<TEnv>,
  reader: ContentReader,
): InlineRule {
  if (definitions) {
    const push = pushDefined({ ...known, definitions, renderer, reader });
    const tags = gated(definedTagSource(known), shouldAttempt);
    const rule = createInlineRule(tags, recovering(push, renderer, true), ["inline", "raw"]);
    return withBrokenTagsAsText(rule, known);
  }
  const { finder } = known;
  const prefix = finder.syntax.tagPrefix;
  const push = pushInterpreted({
    parser,
    renderer,
    reader,
    prefix,
    headsIn: (text) => headsIn(text, finder, prefix),
  });
  return createInlineRule(gated(finder, shouldAttempt), recovering(push, renderer));
}

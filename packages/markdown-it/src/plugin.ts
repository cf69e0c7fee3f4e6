import { createTagFinder, type ParseOptions } from "@yume-dsl/rich-text";
import type { MarkdownIt } from "markdown-it";
import { createBlockRule, pushWhole } from "./block-rule";
import { createForeignBlockRule } from "./compat/foreign-block-rule";
import { createForeignTagSource } from "./compat/foreign-parser";
import { createInlineRule, withStopsAtHeads } from "./inline-rule";
import { liftLoneTags } from "./lone-tags";
import { MarkdownArguments } from "./markdown-arguments";
import { MarkdownBodies } from "./markdown-bodies";
import { checkOptions, type MarkdownItLike, type YumePluginOptions } from "./options";
import { restrainRivalRules } from "./rival-rules";
import { TagRenderer } from "./tag-renderer";
import { gated } from "./tag-source";
import { exposeTagText } from "./tag-text";
import { addRendererRules, BLOCK, INLINE } from "./tokens";

/** What a fence interrupts. */
const INTERRUPTED = ["paragraph", "reference", "blockquote", "list"];

/** Only registered names are taken, so these rules can go first whatever the prefix is. */
function addRules<TEnv>(
  md: MarkdownIt,
  options: YumePluginOptions<TEnv>,
  language: ParseOptions,
): void {
  const { markdown } = options;
  const finder = createTagFinder({ ...language, handlers: language.handlers ?? {}, markdown });
  const tags = gated(finder, options.shouldAttempt);
  const renderer = new TagRenderer(md, options);

  const inner = markdown ? new MarkdownArguments(md, options.parser, renderer) : undefined;
  const readTag = createInlineRule(tags, (inner ?? renderer).render);
  const inlineRule = withStopsAtHeads(readTag, tags, finder.syntax.tagPrefix);
  md.inline.ruler.before("text", INLINE, inner?.around(inlineRule) ?? inlineRule);

  const push = markdown ? new MarkdownBodies(language, renderer).push : pushWhole(renderer.render);
  const blockRule = createBlockRule(tags, push);
  md.block.ruler.before("table", BLOCK, blockRule, { alt: [...INTERRUPTED] });
  restrainRivalRules(md, blockRule, tags, finder.syntax.tagPrefix);

  md.core.ruler.after("inline", "yume_lone_tags", liftLoneTags);
  exposeTagText(md);
}

/** A foreign parser may take anything for a tag, so it is asked only when Markdown has declined. */
function addForeignRules<TEnv>(md: MarkdownIt, options: YumePluginOptions<TEnv>): void {
  const tags = gated(createForeignTagSource(options.parser), options.shouldAttempt);
  const { render } = new TagRenderer(md, options, { trackPositions: true });
  md.inline.ruler.push(INLINE, createInlineRule(tags, render));
  md.block.ruler.before("paragraph", BLOCK, createForeignBlockRule(tags, pushWhole(render)));
}

/**
 * Renders yume-dsl tags inside Markdown.
 *
 * @example
 * new MarkdownIt().use(yumePlugin, { parser, ruleset });
 */
export function yumePlugin<TEnv = undefined>(
  md: MarkdownItLike,
  options: YumePluginOptions<TEnv>,
): void {
  checkOptions(options);
  const instance = md as MarkdownIt;
  const language = options.parser.options;
  if (language) addRules(instance, options, language);
  else addForeignRules(instance, options);
  addRendererRules(instance);
}

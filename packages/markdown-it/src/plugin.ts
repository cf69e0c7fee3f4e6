import { createTagFinder, type FoundTag, type ParseOptions } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import type { MarkdownIt } from "markdown-it";
import { BodyTokens } from "./block/body-tokens";
import { bodyLookupIn, bodyTagSource, MarkdownBodies } from "./block/markdown-bodies";
import { createBlockRule, pushWhole } from "./block/rule";
import { createForeignBlockRule } from "./compat/foreign-block-rule";
import { createForeignTagSource } from "./compat/foreign-parser";
import { pushDefinedBlock, withHeads } from "./defined/block";
import { definitionsOf, scopeDocuments } from "./definitions";
import { wrapBlockRules } from "./host/block-rules";
import { keepingTagsInCells } from "./host/cells";
import { givingWay, inlineTagTest, meantAsTag } from "./host/rival-rules";
import { addRendererRules } from "./host/rendering";
import { setUpOnce } from "./host/shared";
import { withBareUrlsEnding } from "./inline/bare-urls";
import { createMarkdownRule } from "./inline/markdown-rule";
import { createInlineRule, pushRendered, withStopsAtHeads } from "./inline/rule";
import { checkOptions, type MarkdownItLike, type YumePluginOptions } from "./options";
import { TagRenderer } from "./tag-renderer";
import { gated } from "./tag-source";
import { BLOCK, INLINE } from "./tokens";

/** What a fence interrupts. */
const INTERRUPTED = ["paragraph", "reference", "blockquote", "list"];

/** All that handlers tell of their tags, as far as a table's row needs it. */
const shapesOf = ({ handlers = {} }: ParseOptions): Map<string, TagShape> =>
  new Map(
    Object.entries(handlers).map(([name, handler]) => [
      name,
      { forms: !handler?.inline && (handler?.raw || handler?.block) ? [] : ["inline"] },
    ]),
  );

/** Only registered names are taken, so these rules can go first whatever the prefix is. */
function addRules<TEnv>(
  md: MarkdownIt,
  options: YumePluginOptions<TEnv>,
  language: ParseOptions,
): void {
  const { markdown, shouldAttempt } = options;
  const definitions = definitionsOf(options);
  const finder = createTagFinder({ ...language, handlers: language.handlers ?? {}, markdown });
  const known = { finder, shapes: definitions?.shapes ?? shapesOf(language) };
  const prefix = finder.syntax.tagPrefix;
  const mayRefuse = [...known.shapes.values()].some(({ attributes }) => attributes);
  const tags = gated<FoundTag>(
    mayRefuse ? withHeads((text) => finder.argumentsIn(text), known) : finder,
    shouldAttempt,
  );
  const renderer = new TagRenderer(md, options);
  const reader = setUpOnce(md);

  const readTag = markdown
    ? createMarkdownRule(options, definitions, known, renderer, reader)
    : createInlineRule(tags, pushRendered(renderer.render));
  const inlineRule = withStopsAtHeads(withBareUrlsEnding(readTag, tags, prefix), tags, prefix);
  md.inline.ruler.before("text", INLINE, markdown ? reader.withMarks(inlineRule) : inlineRule);

  const setup = definitions && { ...known, definitions, renderer, reader };
  const blockRule = !markdown
    ? createBlockRule(tags, pushWhole(renderer.render))
    : setup
      ? createBlockRule(
          gated(
            withHeads((text) => bodyLookupIn(text, known), known),
            shouldAttempt,
          ),
          pushDefinedBlock(setup, new BodyTokens()),
        )
      : createBlockRule(
          gated(bodyTagSource(known), shouldAttempt),
          new MarkdownBodies(language, renderer).push,
        );
  md.block.ruler.before("table", BLOCK, blockRule, { alt: [...INTERRUPTED] });
  const restrained = givingWay(
    md,
    prefix,
    markdown && definitions ? meantAsTag(known) : inlineTagTest(tags),
  );
  const keepingCells = keepingTagsInCells(md, known);
  wrapBlockRules(md, (rule) => (rule === blockRule ? rule : keepingCells(restrained(rule))));
}

/** A foreign parser may take anything for a tag, so it is asked only when Markdown has declined. */
function addForeignRules<TEnv>(md: MarkdownIt, options: YumePluginOptions<TEnv>): void {
  const tags = gated(createForeignTagSource(options.parser), options.shouldAttempt);
  const { render } = new TagRenderer(md, options, { trackPositions: true });
  md.inline.ruler.push(INLINE, createInlineRule(tags, pushRendered(render)));
  md.block.ruler.before("paragraph", BLOCK, createForeignBlockRule(tags, pushWhole(render)));
}

/**
 * A markdown-it plugin that renders yume-dsl tags inside Markdown.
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
  scopeDocuments(instance, options);
}

import type { ElementOptions, TreeOptions } from "@yume-dsl/markdown-next";
import {
  checkOptions,
  ELEMENT_OPTIONS,
  htmlAsText,
  LANGUAGE_OPTIONS,
  settingsWith,
  TAG_OPTIONS,
  yumeVariations,
} from "@yume-dsl/markdown-next/internal";
import { resolveTags, type TagOverrides } from "../options";
import type { TagOptions } from "../tags/scope";
import { COMMON_ENTITIES, entitiesBy } from "./entities";
import { type MarkdownRenderer, rendererOf, renderingOf } from "./renderer";

/**
 * The options of `renderMarkdown`, without `dialect`, `headingIds` and the options that turn syntax
 * on and off, such as `math`.
 */
export interface CoreMarkdownOptions
  extends Pick<TreeOptions, "syntax" | "extensions">, ElementOptions, Pick<TagOptions, "context"> {
  /**
   * Changes to the standard tags. A definition adds or replaces a tag, and `false` turns a tag off.
   * Default: none.
   */
  tags?: TagOverrides;
}

const BUILT_IN = [yumeVariations, htmlAsText, entitiesBy((name) => COMMON_ENTITIES.get(name))];

/**
 * Creates a renderer that supports only CommonMark, tags and the extensions that you list, so that
 * your bundle contains no other extensions. Raw HTML is shown as text unless you add `rawHtml`.
 * Only the named character references of HTML 4 are decoded unless you add `allEntities`.
 */
export function createMarkdownRenderer(options: CoreMarkdownOptions = {}): MarkdownRenderer {
  checkOptions(options, { ...LANGUAGE_OPTIONS, ...ELEMENT_OPTIONS, ...TAG_OPTIONS });
  const tags = resolveTags(options.tags);
  return rendererOf(renderingOf(settingsWith(BUILT_IN, { ...options, tags }), tags, options));
}

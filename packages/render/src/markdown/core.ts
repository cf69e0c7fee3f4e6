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

/** The options of `renderMarkdown` but for the dialect, the flags and `headingIds`. */
export interface CoreMarkdownOptions
  extends Pick<TreeOptions, "syntax" | "extensions">, ElementOptions, Pick<TagOptions, "context"> {
  /** Tags to add to the standard ones, replace, or turn off. */
  tags?: TagOverrides;
}

const BUILT_IN = [yumeVariations, htmlAsText, entitiesBy((name) => COMMON_ENTITIES.get(name))];

/**
 * Makes a renderer of CommonMark, tags and the extensions that you list, so that a bundle has no
 * others. Raw HTML is text without `rawHtml`, and the named entities are those of HTML 4.
 */
export function createMarkdownRenderer(options: CoreMarkdownOptions = {}): MarkdownRenderer {
  checkOptions(options, { ...LANGUAGE_OPTIONS, ...ELEMENT_OPTIONS, ...TAG_OPTIONS });
  const tags = resolveTags(options.tags);
  return rendererOf(renderingOf(settingsWith(BUILT_IN, { ...options, tags }), tags, options));
}

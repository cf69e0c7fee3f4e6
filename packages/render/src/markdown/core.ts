import type { ElementOptions, TreeOptions } from "@yume-dsl/markdown-next";
import {
  checkOptions,
  defineExtension,
  ELEMENT_OPTIONS,
  htmlAsText,
  LANGUAGE_OPTIONS,
  settingsWith,
  TAG_OPTIONS,
  yumeVariations,
} from "@yume-dsl/markdown-next/internal";
import { characterEntitiesHtml4 } from "character-entities-html4";
import { replaceCodePoint } from "entities/decode";
import { resolveTags, type TagOverrides } from "../options";
import type { TagOptions } from "../tags/scope";
import { type MarkdownRenderer, rendererOf, renderingOf } from "./renderer";

/** The options of `renderMarkdown` but for the dialect, the flags and `headingIds`. */
export interface CoreMarkdownOptions
  extends Pick<TreeOptions, "syntax" | "extensions">, ElementOptions, Pick<TagOptions, "context"> {
  /** Tags to add to the standard ones, replace, or turn off. */
  tags?: TagOverrides;
}

/** Today's HTML has other angle brackets than HTML 4. */
const NAMED = new Map(
  Object.entries({ ...characterEntitiesHtml4, apos: "'", lang: "⟨", rang: "⟩" }),
);

const decode = (text: string): string =>
  text.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (source, number?: string, name?: string) =>
    number
      ? String.fromCodePoint(replaceCodePoint(Number(`0${number}`)))
      : (NAMED.get(name!) ?? source),
  );

const entities = { reference: decode, text: decode, attribute: decode };
const BUILT_IN = [
  yumeVariations,
  htmlAsText,
  defineExtension({ name: "entities", parsing: { entities } }),
];

/**
 * Makes a renderer of CommonMark, tags and the extensions that you list, so that a bundle has no
 * others. Raw HTML is text without `rawHtml`, and the named entities are those of HTML 4.
 */
export function createMarkdownRenderer(options: CoreMarkdownOptions = {}): MarkdownRenderer {
  checkOptions(options, { ...LANGUAGE_OPTIONS, ...ELEMENT_OPTIONS, ...TAG_OPTIONS });
  const tags = resolveTags(options.tags);
  return rendererOf(renderingOf(settingsWith(BUILT_IN, { ...options, tags }), tags, options));
}

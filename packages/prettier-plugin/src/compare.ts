// Tells whether formatting has kept the meaning of a document.

import type { MarkdownTreeNode, WrittenTag } from "@yume-dsl/markdown-next";
import {
  allChildrenOf,
  serializerOptionsOf,
  treeOf,
  writeMarkdown,
} from "@yume-dsl/markdown-next/internal";
import {
  contentOf,
  HOLD_INLINES,
  type Range,
  rangeOf,
  showsMarkdown,
} from "@yume-dsl/render/internal/hosts";
import { divideArguments, HtmlWriter, type Writer } from "@yume-dsl/rich-text/elements";
import type { Language } from "./document";
import { markersOf } from "./markers";

/** What a document renders as, with a mark in the place of each tag's own elements. */
export interface Meaning {
  html: string;
  /** Each tag with all that must not change: its name, params, attributes, raw body and end. */
  tags: string;
}

/** Keeps a text from having its white space collapsed. */
const exactly = (value: unknown): string => JSON.stringify(value).replaceAll(" ", "\\s");

/** Prettier may break a line between two such characters, or join two there. */
const SPACE_BESIDE_CJK = / (?=[\u2e80-\ud7ff\uff00-\uffef])|(?<=[\u2e80-\ud7ff\uff00-\uffef]) /g;

/** @param formatsCode Whether Prettier formats the code in a fence that has a language. */
export function meaningOf(
  source: string,
  { settings, tags }: Language,
  formatsCode: boolean,
): Meaning {
  const marks: string[] = [];
  function writeTag(tag: WrittenTag<void>, writer: Writer, inLink: boolean): void {
    const mark = (value: unknown): void => {
      marks.push(exactly(value));
      writer.text(marks.at(-1)!);
    };
    const { name, form, attributes, body } = tag;
    const definition = tags.get(name)!;
    const content = body ?? divideArguments(definition, form, () => [...tag.arguments]).content;
    const markdown = form !== "raw" && showsMarkdown(definition, form) ? content : undefined;
    const others = [...tag.arguments, body].filter((part) => part !== markdown);
    mark([name, form, attributes, others.map((part) => part?.text)]);
    markdown?.export({ inLink });
    mark("end");
  }
  const writer = new HtmlWriter(serializerOptionsOf(settings));
  writeMarkdown(source, writer, settings, {
    writeTag,
    allowUrl: () => true,
    highlight: (code, lang) => exactly([lang, formatsCode && lang ? "" : code]),
  });
  return {
    html: writer
      .finish()
      .replace(/\s\s+|[^\S ]/g, " ")
      .replace(SPACE_BESIDE_CJK, ""),
    tags: marks.join(),
  };
}

/** The same text with Markdown in the place of each tag: thematic breaks, brackets or an image. */
export function withoutTags(source: string, language: Language): string {
  let text = "";
  let copied = 0;
  function replace([from, to]: Range, markdown: string): void {
    text += source.slice(copied, from) + markdown;
    copied = to;
  }
  function strip(node: MarkdownTreeNode, isInline: boolean): void {
    if (node.type !== "yumeTag") {
      const holdsInlines = isInline || HOLD_INLINES.includes(node.type);
      return allChildrenOf(node).forEach((child) => strip(child, holdsInlines));
    }
    const markers = markersOf(node, source, language);
    if (!markers) return replace(rangeOf(node), isInline ? "![]()" : "___");
    replace(markers.opener, isInline ? "(" : "___");
    strip(contentOf(node, language.tags)!, isInline);
    replace(markers.closer, isInline ? ")" : "___");
  }
  strip(treeOf(source, language.settings), false);
  return text + source.slice(copied);
}

import { readProse, type Root } from "@yume-dsl/markdown-next";
import { renderHtml } from "@yume-dsl/render";
import {
  buildPositionTracker,
  type ParseOptions,
  type SourcePosition,
  type StructuralNode,
  type TextToken,
} from "@yume-dsl/rich-text";
import type { Language } from "../language";

/** What the panes show: the whole text, or as much as a replay has reached. */
export interface Content {
  text: string;
  language: Language;
  /** The tokens of the stream, during a replay of the tag language. */
  streamed?: TextToken[];
  /** The tree of the stream, during a replay of Markdown. */
  frame?: Root;
}

/** Parsed items, and the place in the source of each position that they hold. */
export interface Outline<T> {
  roots: readonly T[];
  locate(offset: number): SourcePosition;
}

/** Reads the whole text or, in Markdown, the tags outside its code. */
function outlineOf<T extends { type: string }>(
  { text, language }: Content,
  read: (text: string, options: ParseOptions) => T[],
): Outline<T> {
  const { resolve } = buildPositionTracker(text);
  if (language.kind === "yume")
    return { roots: read(text, { trackPositions: true }), locate: resolve };
  const prose = readProse(text, language.config.markdownParserOptions);
  return {
    roots: read(prose.text, { trackPositions: true }).filter(({ type }) => type !== "text"),
    locate: (offset) => resolve(prose.toSource(offset)),
  };
}

export const tokensOf = (content: Content): Outline<TextToken> =>
  outlineOf(
    content,
    (text, options) => content.streamed ?? content.language.parser.parse(text, options),
  );

export const nodesOf = (content: Content): Outline<StructuralNode> =>
  outlineOf(content, content.language.parser.structural);

export function htmlOf({ text, language, streamed, frame }: Content): string {
  if (language.mode === "markdown-it") return language.markdownIt.render(text);
  if (language.mode === "markdown") return language.markdownHtml(frame ?? text);
  return renderHtml(streamed ?? text, { parser: language.parser, tags: language.tags });
}

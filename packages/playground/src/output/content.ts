import { parseTree } from "@yume-dsl/markdown-next";
import { renderHtml } from "@yume-dsl/render";
import { type RenderedDocument, renderDocument } from "@yume-dsl/render/document";
import { buildPositionTracker, type StructuralNode, type TextToken } from "@yume-dsl/rich-text";
import { useEffect, useState } from "react";
import type { Language } from "../language";
import type { MarkdownItToken, MarkdownNode } from "./rows";

/** What the panes show: the whole text, or as much as a replay has reached. */
export interface Content {
  text: string;
  language: Language;
  isStreaming?: boolean;
  /** The tokens of the stream, during a replay of tags without Markdown. */
  streamed?: TextToken[];
}

export const usesOurMarkdown = ({ mode }: Language): boolean =>
  mode === "markdown" || mode === "chat";

export const tokensOf = ({ text, language, streamed }: Content): TextToken[] =>
  streamed ?? language.parser.parse(text, { trackPositions: true });

export const nodesOf = ({ text, language }: Content): StructuralNode[] =>
  language.parser.structural(text, { trackPositions: true });

export const markdownNodesOf = ({ text, language }: Content): MarkdownNode[] =>
  parseTree(text, language.config.treeOptions).children as MarkdownNode[];

/** markdown-it knows only the lines of a block. */
export function markdownItTokensOf({ text, language }: Content): MarkdownItToken[] {
  const { resolve } = buildPositionTracker(text);
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return language.markdownIt.parse(text, {}).map((token) => {
    const [start, end] = (token.map ?? []).map((line) => resolve(starts[line] ?? text.length));
    return { ...token, position: start && { start, end } };
  });
}

/** The last whole document that is ready. `toc` and `var` need this async pass. */
export function useDocument(
  { text, language }: Content,
  isWanted: boolean,
): RenderedDocument | undefined {
  const [document, setDocument] = useState<RenderedDocument>();
  useEffect(() => {
    if (!isWanted) return setDocument(undefined);
    let isCurrent = true;
    void renderDocument(text, language.config.markdownOptions).then(
      (rendered) => isCurrent && setDocument(rendered),
    );
    return () => void (isCurrent = false);
  }, [text, language, isWanted]);
  return document;
}

export function useHtml(content: Content): string {
  const { text, language, streamed } = content;
  const document = useDocument(content, usesOurMarkdown(language));
  if (usesOurMarkdown(language)) return document?.html ?? "";
  if (language.mode === "markdown-it") return language.markdownIt.render(text);
  return renderHtml(streamed ?? text, { parser: language.parser, tags: language.tags });
}

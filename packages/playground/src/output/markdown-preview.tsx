import { code } from "@yume-dsl/chat/code";
import { math } from "@yume-dsl/chat/math";
import { Answer, type AnswerProps } from "@yume-dsl/chat/react";
import { defineTag, standardTags, type UrlPolicy } from "@yume-dsl/render";
import { isSafeMarkdownUrl } from "@yume-dsl/rich-text/elements";
import { type ReactNode, useMemo } from "react";
import type { Language } from "../language";
import { type Content, useDocument } from "./content";

const plugins = [code(), math()];

/** A document loads its images, which an answer would show as links. */
const allowUrl: UrlPolicy = isSafeMarkdownUrl;

const nothingYet = defineTag({ forms: ["inline", "block"], content: "none", render: () => null });

function propsOf({ mode, config, tags }: Language, isStreaming: boolean): AnswerProps {
  // These need the whole document, and would show their source until it has arrived.
  const waiting = isStreaming ? ["toc", "var"].filter((name) => tags[name]) : [];
  return {
    ...config.markdownOptions,
    ...(mode === "markdown" && { allowUrl }),
    tags: {
      ...standardTags,
      ...(mode === "markdown" && { think: false, thinking: false }),
      ...tags,
      ...Object.fromEntries(waiting.map((name) => [name, nothingYet])),
    },
  };
}

/** A chat answer is always shown from its source, and a document only while it streams. */
export function MarkdownPreview({ content }: { content: Content }): ReactNode {
  const { text, language, isStreaming = false } = content;
  const document = useDocument(content, language.mode === "markdown" && !isStreaming);
  const props = useMemo(() => propsOf(language, isStreaming), [language, isStreaming]);
  const input = document && !isStreaming ? { tree: document.tree } : { source: text };
  return <Answer {...props} {...input} streaming={isStreaming} plugins={plugins} caret animate />;
}

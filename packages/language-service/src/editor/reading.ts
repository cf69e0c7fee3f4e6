import { startSession } from "@yume-dsl/markdown-next/internal";
import { createIncrementalSession, editBetween, type StructuralNode } from "@yume-dsl/rich-text";
import { withoutLoneCr } from "@yume-dsl/rich-text/internal";
import type { ResolvedConfig } from "../config/resolved";
import type { DocumentKind } from "../lint/lint-document";
import { type MarkdownDocument, readMarkdown } from "../markdown/document";
import { languageOf } from "../markdown/language";
import { type Vocabulary, vocabularyOf } from "./vocabulary";

/** A text as lint rules see it. So each feature is written once, for both kinds of document. */
export interface Reading extends Vocabulary {
  text: string;
  /** The text with LF for a lone CR, and with Markdown's code and markers blanked out. */
  source: string;
  tree: StructuralNode[];
  markdown: MarkdownDocument | undefined;
}

type Read = (text: string) => Omit<Reading, keyof Vocabulary | "text">;

function startMarkdown(config: ResolvedConfig): Read {
  const session = startSession(languageOf(config).settings);
  return (text) => {
    const markdown = readMarkdown(text, config, session.read(text));
    return { source: markdown.reading.source, tree: markdown.reading.tree, markdown };
  };
}

function startTags({ parseOptions }: ResolvedConfig): Read {
  const session = createIncrementalSession("", parseOptions);
  return (text) => {
    const source = withoutLoneCr(text);
    const { doc } = session.applyEdit(editBetween(session.getDocument().source, source), source);
    return { source, tree: doc.tree as StructuralNode[], markdown: undefined };
  };
}

/** The versions of one document share a session, which holds the one that was asked for last. */
export class Readings {
  readonly vocabulary: Vocabulary;
  private readonly read: Read;
  private last: { version: object; reading: Reading } | undefined = undefined;

  constructor(
    readonly kind: DocumentKind,
    readonly config: ResolvedConfig,
  ) {
    this.vocabulary = vocabularyOf(config, kind);
    this.read = kind === "markdown" ? startMarkdown(config) : startTags(config);
  }

  of(version: { readonly text: string }): Reading {
    if (this.last?.version !== version) {
      const { text } = version;
      this.last = undefined;
      this.last = { version, reading: { ...this.vocabulary, ...this.read(text), text } };
    }
    return this.last.reading;
  }
}

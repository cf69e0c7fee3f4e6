import {
  createMarkdownReader,
  type MarkdownReader,
  type TreeOptions,
} from "@yume-dsl/markdown-next";
import { resolveTags, type TagSet } from "@yume-dsl/render";
import {
  createMarkdownRenderer,
  type MarkdownOptions,
  type MarkdownRenderer,
} from "@yume-dsl/render/markdown";

/** Those of `renderMarkdown`, but `html` is `true` by default: the host decides about raw HTML. */
export type RemarkYumeOptions = MarkdownOptions;

/** All that follows from the options. */
export interface Language {
  options: MarkdownOptions;
  tags: TagSet;
  reader: MarkdownReader;
  renderer: MarkdownRenderer;
}

/** Throws a `TypeError` that names the wrong option, if there is one. */
export function createLanguage(given: RemarkYumeOptions): Language {
  const options = { ...given, html: given.html ?? true };
  const renderer = createMarkdownRenderer(options);
  const tags = resolveTags(options.tags);
  const { dialect, syntax, html, ruby, math, footnotes, alerts, frontMatter, cjk, breaks } =
    options;
  const reading = {
    dialect,
    syntax,
    html,
    ruby,
    math,
    footnotes,
    alerts,
    frontMatter,
    cjk,
    breaks,
    tags,
  } satisfies Record<keyof TreeOptions, unknown>;
  return { options, tags, renderer, reader: createMarkdownReader(reading) };
}

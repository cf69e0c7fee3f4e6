import {
  pickOptions,
  resolveTreeOptions,
  type Settings,
  TREE_OPTIONS,
} from "@yume-dsl/markdown-next/internal";
import { resolveTags, type TagSet } from "@yume-dsl/render";
import {
  createMarkdownRenderer,
  type MarkdownOptions,
  type MarkdownRenderer,
} from "@yume-dsl/render/markdown";
import type { SyntaxConfig } from "@yume-dsl/rich-text";

/** Those of `renderMarkdown`, but `html` is `true` by default: the host decides about raw HTML. */
export type RemarkYumeOptions = MarkdownOptions;

/** All that follows from the options. */
export interface Language {
  options: MarkdownOptions;
  tags: TagSet;
  /** The parser's. Their `flags` count, since an extension wins over an option. */
  settings: Settings;
  syntax: SyntaxConfig;
  renderer: MarkdownRenderer;
}

/** Throws a `TypeError` that names the wrong option, if there is one. */
export function createLanguage(given: RemarkYumeOptions): Language {
  const options = { ...given, html: given.html ?? true };
  const renderer = createMarkdownRenderer(options);
  const tags = resolveTags(options.tags);
  const settings = resolveTreeOptions({ ...pickOptions(options, TREE_OPTIONS), tags });
  return { options, tags, renderer, settings, syntax: settings.tags!.finder.syntax };
}

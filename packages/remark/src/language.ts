import type { Settings } from "@yume-dsl/markdown-next/internal";
import type { TagSet } from "@yume-dsl/render";
import type { DocumentOptions } from "@yume-dsl/render/document";
import { type Rendering, resolveDocumentOptions } from "@yume-dsl/render/internal";
import type { SyntaxConfig } from "@yume-dsl/rich-text";

/**
 * The options of the remark plugin. They are the options of `renderDocument`, except that `html`
 * defaults to `true`, because the rest of your pipeline decides what happens to raw HTML.
 * `footnotes`, `math` and `frontMatter` also default to `true` if another plugin adds that syntax.
 */
export type RemarkYumeOptions = DocumentOptions;

/** All that follows from the options. */
export interface Language {
  options: DocumentOptions;
  tags: TagSet;
  /** The parser's. Their `flags` count, since an extension wins over an option. */
  settings: Settings;
  syntax: SyntaxConfig;
  rendering: Rendering;
}

/** Throws a `TypeError` that names the wrong option, if there is one. */
export function createLanguage(given: RemarkYumeOptions): Language {
  const options = { ...given, html: given.html ?? true };
  const rendering = resolveDocumentOptions(options);
  const { settings, rules } = rendering;
  return {
    options,
    tags: Object.fromEntries(rules.tags),
    rendering,
    settings,
    syntax: rules.context.syntax,
  };
}

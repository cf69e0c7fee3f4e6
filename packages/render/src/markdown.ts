import { resolveMarkdownOptions } from "./markdown/all-tables";
import type { MarkdownOptions } from "./markdown/options";
import { type MarkdownInput, type MarkdownRenderer, rendererOf } from "./markdown/renderer";

export type { MarkdownInput, MarkdownOptions, MarkdownRenderer };

/** Checks options once, for many documents. */
export function createMarkdownRenderer(options: MarkdownOptions = {}): MarkdownRenderer {
  return rendererOf(resolveMarkdownOptions(options));
}

let standardRenderer: MarkdownRenderer | undefined;

/**
 * Turns Markdown with tags into HTML that is safe for anyone's text, unless `html` is `true`. With
 * the same options on every call, `createMarkdownRenderer` is faster.
 */
export function renderMarkdown(input: MarkdownInput, options?: MarkdownOptions): string {
  // A number is the index from `sources.map(renderMarkdown)`.
  const isStandard = options === undefined || typeof options === "number";
  return (
    isStandard ? (standardRenderer ??= createMarkdownRenderer()) : createMarkdownRenderer(options)
  )(input);
}

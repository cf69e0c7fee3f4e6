import { reusingLast } from "@yume-dsl/markdown-next/internal";
import { resolveMarkdownOptions } from "./markdown/all-tables";
import type { MarkdownOptions } from "./markdown/options";
import { type MarkdownInput, type MarkdownRenderer, rendererOf } from "./markdown/renderer";

export type { MarkdownInput, MarkdownOptions, MarkdownRenderer };

/** Checks options once, for many documents. */
export function createMarkdownRenderer(options: MarkdownOptions = {}): MarkdownRenderer {
  return rendererOf(resolveMarkdownOptions(options));
}

let standardRenderer: MarkdownRenderer | undefined;

/** A context is often new for each call, and may hold a whole request, which must not be kept. */
const rendererFor = reusingLast(
  (options: MarkdownOptions) =>
    createMarkdownRenderer(options?.context ? { ...options, context: undefined } : options),
  "context",
);

/**
 * Turns Markdown with tags into HTML that is safe for untrusted input, unless `html` is `true`. If
 * calls take turns with different options, a `createMarkdownRenderer` for each is faster.
 */
export function renderMarkdown(input: MarkdownInput, options?: MarkdownOptions): string {
  // A number is the index from `sources.map(renderMarkdown)`.
  if (options === undefined || typeof options === "number") {
    return (standardRenderer ??= createMarkdownRenderer())(input);
  }
  return rendererFor(options)(input, { context: options.context });
}

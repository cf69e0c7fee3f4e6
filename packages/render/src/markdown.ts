import { reusingLast } from "@yume-dsl/markdown-next/internal";
import { resolveMarkdownOptions } from "./markdown/all-tables";
import type { MarkdownOptions } from "./markdown/options";
import { type MarkdownInput, type MarkdownRenderer, rendererOf } from "./markdown/renderer";

export type { MarkdownInput, MarkdownOptions, MarkdownRenderer };

/**
 * Checks the options once, and returns a function that renders any number of documents with them.
 */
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
 * Renders Markdown with tags as HTML. The HTML is safe for untrusted input, unless the option
 * `html` is `true`. If you alternate between different options, it is faster to call
 * `createMarkdownRenderer` once for each set of options.
 */
export function renderMarkdown(input: MarkdownInput, options?: MarkdownOptions): string {
  // A number is the index from `sources.map(renderMarkdown)`.
  if (options === undefined || typeof options === "number") {
    return (standardRenderer ??= createMarkdownRenderer())(input);
  }
  return rendererFor(options)(input, { context: options.context });
}

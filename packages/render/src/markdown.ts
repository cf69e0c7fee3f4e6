import type { Findings, Root } from "@yume-dsl/markdown-next";
import { type HtmlSpelling, HtmlWriter, type Writer } from "@yume-dsl/rich-text/elements";
import { type MarkdownOptions, resolveMarkdownOptions } from "./markdown-options";

export type { MarkdownOptions };

/** A document, as source text or as the tree of `parseTree`. `null` and `undefined` are empty. */
export type MarkdownInput = string | Root | null | undefined;

/** Turns one document into HTML. */
export interface MarkdownRenderer {
  (input: MarkdownInput): string;
  /** Tells a writer of your own the same elements and text, and gives what else it found. */
  write(input: MarkdownInput, writer: Writer): Findings;
  /** How it spells HTML, for an `HtmlWriter` of your own. */
  readonly spelling: HtmlSpelling;
}

/** Checks options once, for many documents. */
export function createMarkdownRenderer(options: MarkdownOptions = {}): MarkdownRenderer {
  const { reader, elements, startHeadingIds } = resolveMarkdownOptions(options);

  function write(input: MarkdownInput, writer: Writer): Findings {
    const headingId = startHeadingIds?.();
    const all = headingId ? Object.assign({}, elements, { headingId }) : elements;
    return reader.write(input ?? "", writer, all);
  }

  function render(input: MarkdownInput): string {
    const writer = new HtmlWriter(reader.spelling);
    write(input, writer);
    return writer.finish();
  }
  return Object.assign(render, { write, spelling: reader.spelling });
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

import type { Problem, Root } from "@yume-dsl/markdown-next";
import { treeOf } from "@yume-dsl/markdown-next/internal";
import { type DocumentOptions, prepareDocument, resolveDocumentOptions } from "./document/prepare";
import { rendererOf } from "./markdown/renderer";
import type { DocumentInfo } from "./tags/definition";

export type { DocumentOptions };

/** The result of `renderDocument`: the HTML of a document, and information about the document. */
export interface RenderedDocument extends Pick<DocumentInfo, "frontMatter" | "headings"> {
  /** The document as HTML. */
  html: string;
  /**
   * The mdast tree. It contains all the data that was loaded, so any renderer or component renders
   * the same document from this tree.
   */
  tree: Root;
  /**
   * The diagnostics for markup that was left as text, and for errors in the front matter, in
   * variables and in includes.
   */
  problems: Problem[];
}

/**
 * Renders Markdown with tags as a whole document. Before rendering, this function parses the front
 * matter, reads the included files, calls the `load` function of each tag, and lists the headings.
 * `null` and `undefined` count as an empty document.
 */
export async function renderDocument(
  source: string | null | undefined,
  options: DocumentOptions = {},
): Promise<RenderedDocument> {
  // A number is the index from `sources.map(renderDocument)`.
  const given = typeof options === "number" ? {} : options;
  const rendering = resolveDocumentOptions(given);
  const tree = treeOf(source ?? "", rendering.settings);
  await prepareDocument(tree, rendering, given);
  const { document, problems = [] } = tree.data!;
  const { frontMatter, headings } = document!;
  return { html: rendererOf(rendering)(tree), tree, headings, frontMatter, problems };
}

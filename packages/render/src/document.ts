import type { Problem, Root } from "@yume-dsl/markdown-next";
import { treeOf } from "@yume-dsl/markdown-next/internal";
import { type DocumentOptions, prepareDocument, resolveDocumentOptions } from "./document/prepare";
import { rendererOf } from "./markdown/renderer";
import type { DocumentInfo } from "./tags/definition";

export type { DocumentOptions };

/** A document, and all that was found out about it. */
export interface RenderedDocument extends Pick<DocumentInfo, "frontMatter" | "headings"> {
  html: string;
  /** It carries what was loaded, so any renderer or component shows the same document from it. */
  tree: Root;
  /** What was left as text, and any error in the front matter, a variable or an include. */
  problems: Problem[];
}

/**
 * Renders Markdown with tags, after it has read the front matter and the included files, called the
 * `load` of each tag, and listed the headings. `null` and `undefined` are empty.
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

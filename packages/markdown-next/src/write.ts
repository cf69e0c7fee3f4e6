import type { Writer } from "@yume-dsl/rich-text/elements";
import type { Settings } from "./core/extension";
import type { Point, Problem, Root } from "./core/mdast-types";
import { documentOfTree, gatherer, startOutput, writeDocument } from "./core/output/document";
import type { OutputRules } from "./core/output/output";
import { type WriteOptions, writeTagWith } from "./core/output/tags";
import { ParseResult } from "./core/parse-result";
import { frontMatterOf } from "./extensions/front-matter";

/** The information that the parser collected about a document during a call of `write`. */
export interface Findings {
  /** Returns the same diagnostics as `root.data.problems`. */
  problems(): Iterable<Problem>;
  /**
   * Returns the common HTML elements that were left as text, in document order. Each element is
   * listed once, with the place where it first occurs.
   */
  elementsAsText(): { name: string; start: Point }[];
  /** Returns the format and the source of the front matter, if the document has any. */
  frontMatter(): { type: "yaml" | "toml"; value: string } | undefined;
}

/** The options that a renderer makes anew for each document. */
export type DocumentOptions = WriteOptions & Pick<OutputRules, "onHeading" | "nestsLater">;

/** Tells a writer the elements of a document. A source is written without a tree being built. */
export function writeMarkdown(
  input: string | Root,
  writer: Writer,
  settings: Settings,
  options: Partial<WriteOptions>,
  own: DocumentOptions = options as WriteOptions,
): Findings {
  const parsed = typeof input === "string" ? ParseResult.of(input, settings) : undefined;
  const tree = input as Root;
  // A spread would take as long as a line of chat does.
  const rules = Object.assign({}, options, own, { settings, writeTag: writeTagWith(own.writeTag) });
  writeDocument(startOutput(parsed ?? documentOfTree(tree, gatherer(settings)), writer, rules));
  return {
    problems: () => parsed?.problems() ?? tree.data?.problems ?? [],
    elementsAsText: () => parsed?.elementsAsText() ?? [],
    frontMatter: () => frontMatterOf(parsed ?? tree),
  };
}

import type { Writer } from "@yume-dsl/rich-text/elements";
import type { Settings } from "./core/extension";
import type { Point, Problem, Root } from "./core/mdast-types";
import { documentOfTree, gatherer, startOutput, writeDocument } from "./core/output/document";
import type { OutputRules } from "./core/output/output";
import { type WriteOptions, writeTagWith } from "./core/output/tags";
import { ParseResult } from "./core/parse-result";
import { frontMatterOf } from "./extensions/front-matter";

/** What else was found in a source while it was written. */
export interface Findings {
  /** As `root.data.problems` lists them. */
  problems(): Iterable<Problem>;
  /** The common HTML elements that were left as text, each where it first stands, in order. */
  elementsAsText(): { name: string; start: Point }[];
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

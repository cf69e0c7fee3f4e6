import type { SyntaxConfig } from "@yume-dsl/rich-text";
import type { HtmlSpelling, Writer } from "@yume-dsl/rich-text/elements";
import { createBuilder } from "../builder/builder";
import type { Builder, BuildOptions } from "../builder/types";
import type { Root } from "../core/mdast-types";
import type { TreeOptions } from "../core/options";
import { serializerOptionsOf } from "../core/output/serializer";
import type { WriteOptions } from "../core/output/tags";
import { resolveTreeOptions } from "../dialects";
import { treeOf } from "../mdast";
import { startSession, type TreeSession } from "../session";
import { startStream, type TreeStream } from "../stream/stream";
import { type Findings, writeMarkdown } from "../write";

/** Parses documents with one set of options. It keeps no state between calls. */
export interface MarkdownReader {
  /** The delimiters of tags, or `undefined` if tags are off. */
  readonly syntax: SyntaxConfig | undefined;
  /** The serializer options of the dialect. Pass them to an `HtmlWriter`. */
  readonly spelling: HtmlSpelling;
  /** Calls `parseTree` with the options of this object. */
  parseTree(source: string): Root;
  /** Calls `createTreeStream` with the options of this object. */
  createStream(): TreeStream;
  /** Calls `createTreeSession` with the options of this object. */
  createSession(): TreeSession;
  /**
   * Calls the methods of `writer` for each element and text of a document, in document order. If
   * `input` is a string, no tree is built.
   */
  write(input: string | Root, writer: Writer, options: WriteOptions): Findings;
  /**
   * Returns a function that builds the same elements as `write` for a series of trees, such as the
   * frames of a stream.
   */
  createBuilder<Built extends object>(options: BuildOptions<Built>): Builder<Built>;
}

/**
 * Checks the options once, and returns an object that parses any number of documents with them. A
 * bundle that imports this function contains the whole parser.
 */
export function createMarkdownReader(options: TreeOptions = {}): MarkdownReader {
  const settings = resolveTreeOptions(options);
  return {
    syntax: settings.tags?.finder.syntax,
    spelling: serializerOptionsOf(settings),
    parseTree: (source) => treeOf(source, settings),
    createStream: () => startStream(settings),
    createSession: () => startSession(settings),
    createBuilder: (options) => createBuilder(settings, options),
    write: (input, writer, options) => writeMarkdown(input, writer, settings, options),
  };
}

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

/** Parses documents under one set of options. It keeps nothing between calls. */
export interface MarkdownReader {
  /** The delimiters of its tags, if tags are on. */
  readonly syntax: SyntaxConfig | undefined;
  /** The serializer options of its dialect, for an `HtmlWriter`. */
  readonly spelling: HtmlSpelling;
  /** See `parseTree`. */
  parseTree(source: string): Root;
  /** See `createTreeStream`. */
  createStream(): TreeStream;
  /** See `createTreeSession`. */
  createSession(): TreeSession;
  /** Tells a writer the elements of a document. A source is written without a tree being built. */
  write(input: string | Root, writer: Writer, options: WriteOptions): Findings;
  /** Makes a function that builds the same elements of one tree after another, such as a stream's. */
  createBuilder<Built extends object>(options: BuildOptions<Built>): Builder<Built>;
}

/** Checks options once, for many documents. A bundle that has this has all of the parser. */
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

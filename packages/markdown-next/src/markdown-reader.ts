import type { SyntaxConfig } from "@yume-dsl/rich-text";
import { type HtmlSpelling, type Writer } from "@yume-dsl/rich-text/elements";
import type { Root } from "mdast";
import { createBuilder } from "./builder/builder";
import { resolveTreeOptions } from "./options";
import { documentOf, writeDocument } from "./output/document";
import type { Rules } from "./output/output";
import { spellingOf } from "./output/spelling";
import { writeTagWith } from "./output/tags";
import { startStream, type TreeStream } from "./stream/stream";
import { Reading } from "./tree/reading";
import { startSession, type TreeSession } from "./tree/session";
import { toMdast } from "./tree/to-mdast";
import type { Builder, BuildOptions, Findings, TreeOptions, WriteOptions } from "./types";

/** Reads documents under one set of options. It keeps nothing between calls. */
export interface MarkdownReader {
  /** The delimiters of its tags, if tags are on. */
  readonly syntax: SyntaxConfig | undefined;
  /** How its dialect spells HTML, for an `HtmlWriter`. */
  readonly spelling: HtmlSpelling;
  /** See `parseTree`. */
  parseTree(source: string): Root;
  /** See `createTreeStream`. */
  createStream(): TreeStream;
  /** Starts reading a text that is being edited, in less time than `parseTree` takes. */
  createSession(): TreeSession;
  /** Tells a writer the elements of a document. A source is written without a tree being built. */
  write(input: string | Root, writer: Writer, options: WriteOptions): Findings;
  /** Makes a function that builds the same elements of one tree after another, such as a stream's. */
  createBuilder<Built extends object>(options: BuildOptions<Built>): Builder<Built>;
}

function findingsOf(input: Reading | Root): Findings {
  const isRead = input instanceof Reading;
  return {
    problems: () => (isRead ? input.problems() : (input.data?.problems ?? [])),
    elementsAsText: () => (isRead ? input.elementsAsText() : []),
    frontMatter() {
      const first = isRead ? input.frontMatter() : input.children[0];
      const isFrontMatter = first?.type === "yaml" || first?.type === "toml";
      return isFrontMatter
        ? { type: first.type as "yaml" | "toml", value: first.value }
        : undefined;
    },
  };
}

/** Checks options once, for many documents or for a renderer. */
export function createMarkdownReader(options: TreeOptions = {}): MarkdownReader {
  const settings = resolveTreeOptions(options);
  return {
    syntax: settings.tags?.finder.syntax,
    spelling: spellingOf(settings.dialect),
    parseTree: (source) => toMdast(Reading.of(source, settings)),
    createStream: () => startStream(settings),
    createSession: () => startSession(settings),
    createBuilder: (options) => createBuilder(options, settings),
    write(input, writer, options) {
      const read = typeof input === "string" ? Reading.of(input, settings) : input;
      // A spread would take as long as a line of chat does.
      const rules: Rules = Object.assign({}, options, {
        settings,
        writeTag: writeTagWith(options.writeTag),
      });
      writeDocument(documentOf(read), writer, rules);
      return findingsOf(read);
    },
  };
}

let standardReader: MarkdownReader | undefined;

/**
 * Reads Markdown into an mdast tree with positions. Any string is a document: what looks like a tag
 * but stays text, and each limit that is reached, is listed in `data.problems`. As in remark, the
 * tree holds addresses and raw HTML unchecked.
 */
export function parseTree(source: string, options?: TreeOptions): Root {
  // A number is the index from `sources.map(parseTree)`.
  const isStandard = options === undefined || typeof options === "number";
  const reader = isStandard
    ? (standardReader ??= createMarkdownReader())
    : createMarkdownReader(options);
  return reader.parseTree(source);
}

/**
 * Starts reading Markdown that arrives in chunks, such as the answer of a language model. It takes
 * the options of `parseTree`. Create one stream for each text.
 */
export function createTreeStream(options: TreeOptions = {}): TreeStream {
  return startStream(resolveTreeOptions(options));
}

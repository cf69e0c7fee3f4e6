import { isRecord } from "@yume-dsl/rich-text/internal";
import { reusingLast } from "../core/last-options";
import { invalidOptions } from "../core/options";
import { ParseResult } from "../core/parse-result";
import { asHTML } from "./as-html";
import { exportDocument } from "./exporter";
import { resolveParserOptions } from "./options";
import type { Content, ExportType, ParseOptions, ParserOptions } from "./types";

/**
 * A Markdown parser that checks its options once and parses any number of documents. It keeps no
 * state between calls, so a plugin may call the parser that is running it.
 */
export class Parser<Result = string, T = unknown> {
  private readonly run: (source: string) => Result;

  constructor(options: ParserOptions<T, Result>);
  /**
   * This overload accepts plugins of the plain type `Plugin`, which work with both `asHTML` and
   * `asAST`.
   */
  constructor(options: ParseOptions<Content> & { export: ExportType<T, Result> });
  constructor(options: object) {
    const resolved = resolveParserOptions(options as ParserOptions<T, Result>);
    this.run = (source) => exportDocument(ParseResult.of(source, resolved.settings), resolved);
  }

  /**
   * Parses a document, and returns the result of the export type. Every string is valid Markdown,
   * so only a plugin or an export type can throw an error.
   */
  parse(source: string): Result {
    return this.run(source);
  }
}

let standardParser: Parser | undefined;

const parserFor = reusingLast((options: object) => new Parser({ ...options, export: asHTML }));

/**
 * Converts Markdown to HTML. If you alternate between different options, it is faster to create one
 * `Parser` for each set of options.
 */
export function parse(source: string, options?: ParseOptions): string;
/** Converts Markdown to HTML. This overload accepts plugins of the plain type `Plugin`. */
export function parse(source: string, options?: ParseOptions<Content>): string;
export function parse(source: string, options?: object): string {
  // A number is the index from `sources.map(parse)`.
  if (options === undefined || typeof options === "number") {
    return (standardParser ??= new Parser({ export: asHTML })).parse(source);
  }
  if (!isRecord(options)) throw invalidOptions("the second argument of parse must be an object");
  if ("export" in options)
    throw invalidOptions("parse always returns HTML: pass export to new Parser");
  return parserFor(options).parse(source);
}

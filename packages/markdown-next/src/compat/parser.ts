import { reusingLast } from "../core/last-options";
import { invalidOptions, isRecord } from "../core/options";
import { ParseResult } from "../core/parse-result";
import { asHTML } from "./as-html";
import { exportDocument } from "./exporter";
import { resolveParserOptions } from "./options";
import type { Content, ExportType, ParseOptions, ParserOptions } from "./types";

/** Binds options once, for many documents. It keeps nothing between calls, so a plugin may call it. */
export class Parser<Result = string, T = unknown> {
  private readonly run: (source: string) => Result;

  constructor(options: ParserOptions<T, Result>);
  /** Takes plugins of the plain type `Plugin`, which suit both `asHTML` and `asAST`. */
  constructor(options: ParseOptions<Content> & { export: ExportType<T, Result> });
  constructor(options: object) {
    const resolved = resolveParserOptions(options as ParserOptions<T, Result>);
    this.run = (source) => exportDocument(ParseResult.of(source, resolved.settings), resolved);
  }

  /** Reads a document. Any string is Markdown, so only a plugin or an export type can throw. */
  parse(source: string): Result {
    return this.run(source);
  }
}

let standardParser: Parser | undefined;

const parserFor = reusingLast((options: object) => new Parser({ ...options, export: asHTML }));

/** Turns Markdown into HTML. If calls take turns with different options, a `Parser` for each is faster. */
export function parse(source: string, options?: ParseOptions): string;
/** Turns Markdown into HTML, with plugins of the plain type `Plugin`. */
export function parse(source: string, options?: ParseOptions<Content>): string;
export function parse(source: string, options?: object): string {
  // A number is the index from `sources.map(parse)`.
  if (options === undefined || typeof options === "number") {
    return (standardParser ??= new Parser({ export: asHTML })).parse(source);
  }
  if (!isRecord(options)) throw invalidOptions("the second argument of parse must be an object");
  if ("export" in options) throw invalidOptions("parse gives HTML: pass export to new Parser");
  return parserFor(options).parse(source);
}

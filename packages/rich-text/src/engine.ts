import { runInScope } from "./ambient";
import { reportProblems } from "./build/errors";
import { buildNodes } from "./build/nodes";
import { TokenBuilder } from "./build/tokens";
import { trackerFor } from "./positions";
import { Scanner } from "./scan/scanner";
import { createIdCounter } from "./tokens/create";
import type { StructuralNode } from "./types/node";
import type { ParseOptions, StructuralParseOptions } from "./types/options";
import type { TextToken } from "./types/token";

/** After a longer text the scanner is let go, so that an idle parser holds little memory. */
const MAX_LENGTH_FOR_REUSE = 1 << 20;

/** Whether there is anything to parse. Throws if `text` is neither a string nor absent. */
export function hasText(text: unknown): text is string {
  if (typeof text === "string") return text !== "";
  if (text === null || text === undefined) return false;
  const hint = ArrayBuffer.isView(text) ? "bytes: decode them first" : typeof text;
  throw new TypeError(`The text to parse must be a string, but got ${hint}.`);
}

/** Joins a scanner to the builders. It reuses the scanner while the language stays the same. */
export class Engine {
  private idle: Scanner | undefined = undefined;

  constructor(private readonly language: ParseOptions) {}

  tokens(text: string, options: ParseOptions): TextToken[] {
    if (!hasText(text)) return [];
    const { onError } = options;
    const scanner = this.borrow(options);
    const tape = scanner.scan(text, false, onError !== undefined);
    const tracker = options.trackPositions ? trackerFor(text, options) : undefined;
    if (onError && tape.problems.length > 0) {
      reportProblems(text, tape.problems, tracker ?? trackerFor(text, options), onError);
    }
    const { syntax } = scanner;
    const context = { syntax, createId: options.createId ?? createIdCounter() };
    const tokens = runInScope({ syntax, tagName: scanner.names.config, context }, () =>
      new TokenBuilder(text, tape, context, tracker, scanner.allowsSpaces).build(),
    );
    this.giveBack(scanner, text, options);
    return tokens;
  }

  nodes(text: string, options: StructuralParseOptions): StructuralNode[] {
    if (!hasText(text)) return [];
    const scanner = this.borrow(options);
    const tracker = options.trackPositions ? trackerFor(text, options) : undefined;
    const nodes = buildNodes(text, scanner.scan(text, true, false), tracker);
    this.giveBack(scanner, text, options);
    return nodes;
  }

  /** A handler that calls the parser again finds no idle scanner, and so gets one of its own. */
  private borrow(options: ParseOptions): Scanner {
    const { idle } = this;
    if (!idle || !this.speaks(options)) return new Scanner(options);
    this.idle = undefined;
    return idle;
  }

  private giveBack(scanner: Scanner, text: string, options: ParseOptions): void {
    if (text.length <= MAX_LENGTH_FOR_REUSE && this.speaks(options)) this.idle = scanner;
  }

  private speaks(options: ParseOptions): boolean {
    const { language } = this;
    return (
      options === language ||
      (options.handlers === language.handlers &&
        options.syntax === language.syntax &&
        options.tagName === language.tagName &&
        options.allowForms === language.allowForms &&
        options.implicitInlineShorthand === language.implicitInlineShorthand &&
        options.allowTrailingSpaces === language.allowTrailingSpaces &&
        options.depthLimit === language.depthLimit &&
        options.blockTags === language.blockTags)
    );
  }
}

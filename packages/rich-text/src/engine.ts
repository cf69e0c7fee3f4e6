import { runInScope } from "./scope";
import { reportProblems } from "./build/errors";
import { buildNodes } from "./build/nodes";
import { TokenBuilder } from "./build/tokens";
import { trackerFor } from "./positions";
import { Language } from "./scan/language";
import { Scanner } from "./scan/scanner";
import { createIdCounter } from "./tokens/create";
import type { StructuralNode } from "./types/node";
import type { ParseOptions, StructuralParseOptions } from "./types/options";
import type { TextToken } from "./types/token";

/** After a longer text the scanner is let go, so that an idle parser holds little memory. */
const MAX_LENGTH_FOR_REUSE = 1 << 20;

const LANGUAGE_OPTIONS = [
  "handlers",
  "syntax",
  "tagName",
  "allowForms",
  "implicitInlineShorthand",
  "allowTrailingSpaces",
  "depthLimit",
  "blockTags",
] as const;

/** Whether there is anything to parse. Throws if `text` is neither a string nor absent. */
export function hasText(text: unknown): text is string {
  if (typeof text === "string") return text !== "";
  if (text === null || text === undefined) return false;
  const hint = ArrayBuffer.isView(text) ? "bytes: decode them first" : typeof text;
  throw new TypeError(`The text to parse must be a string, but got ${hint}.`);
}

const buildAll = (builder: TokenBuilder): TextToken[] => builder.build();

/** Joins a scanner to the builders. It reuses the scanner while the language stays the same. */
export class Engine {
  #idle: Scanner | undefined;

  constructor(private readonly bound: ParseOptions) {}

  tokens(text: string, options: ParseOptions): TextToken[] {
    return hasText(text) ? this.withBuilder(text, options, buildAll) : [];
  }

  withBuilder<T>(text: string, options: ParseOptions, build: (builder: TokenBuilder) => T): T {
    const { onError } = options;
    const scanner = this.#borrow(options);
    const tape = scanner.scan(text, false, onError !== undefined);
    const tracker = options.trackPositions ? trackerFor(text, options) : undefined;
    if (onError && tape.problems.length > 0) {
      reportProblems(text, tape.problems, tracker ?? trackerFor(text, options), onError);
    }
    const { language } = scanner;
    const context = { syntax: language.syntax, createId: options.createId ?? createIdCounter() };
    const result = runInScope(language.scopeOf(context), () =>
      build(new TokenBuilder(text, tape, context, tracker, language.allowsSpaces)),
    );
    this.#giveBack(scanner, text, options);
    return result;
  }

  nodes(text: string, options: StructuralParseOptions): StructuralNode[] {
    if (!hasText(text)) return [];
    const scanner = this.#borrow(options);
    const tracker = options.trackPositions ? trackerFor(text, options) : undefined;
    const nodes = buildNodes(text, scanner.scan(text, true, false), tracker);
    this.#giveBack(scanner, text, options);
    return nodes;
  }

  /** A handler that calls the parser again finds no idle scanner, and so gets one of its own. */
  #borrow(options: ParseOptions): Scanner {
    const idle = this.#idle;
    if (!idle || !this.#speaks(options)) return new Scanner(new Language(options));
    this.#idle = undefined;
    return idle;
  }

  #giveBack(scanner: Scanner, text: string, options: ParseOptions): void {
    if (text.length <= MAX_LENGTH_FOR_REUSE && this.#speaks(options)) this.#idle = scanner;
  }

  #speaks(options: ParseOptions): boolean {
    const { bound } = this;
    return options === bound || LANGUAGE_OPTIONS.every((name) => options[name] === bound[name]);
  }
}

import type { Parser, TagForm } from "@yume-dsl/rich-text";
import type { InterpretRuleset } from "@yume-dsl/token-walker";

/**
 * An instance of markdown-it. Versions 14 and 15 name their instance type differently, and both
 * match this interface.
 */
export interface MarkdownItLike {
  inline: object;
  block: object;
  core: object;
  renderer: object;
}

/** The argument that an `onRenderFailure` function receives. */
export interface RenderFailureContext<TEnv> {
  /**
   * The error that a handler or the ruleset threw. If the thrown value was not an `Error`, that
   * value is the `cause` of this error.
   */
  error: Error;
  /** The source of the whole tag. It is not escaped for HTML. */
  source: string;
  /** The `env` that the ruleset received. */
  env: TEnv;
  /** The form of the outermost tag in `source`. */
  form: TagForm;
}

/** The options of `yumePlugin`. */
export interface YumePluginOptions<TEnv = undefined> {
  /**
   * The parser for tags. Prefer a parser from `createParser`, because the plugin can then read its
   * syntax and tags.
   */
  parser: Parser;
  /**
   * The ruleset that turns tokens into HTML strings. The plugin escapes the text that `createText`
   * returns.
   */
  ruleset: InterpretRuleset<string, TEnv>;
  /** The `env` to pass to the ruleset. Default: the `env` of each `md.render` call. */
  env?: TEnv;
  /**
   * Is called before the plugin parses a tag at offset `pos`. Return `false` to reject the tag. A
   * parser from `createParser` does not need this function. Default: none.
   */
  shouldAttempt?: (src: string, pos: number) => boolean;
  /**
   * What to do when rendering a tag throws. `"preserve"` shows the tag's source, `"throw"` throws
   * the error again, and a function returns the HTML to show instead. Default: `"preserve"`.
   */
  onRenderFailure?: "preserve" | "throw" | ((context: RenderFailureContext<TEnv>) => string);
  /** Also parses inline arguments and block bodies as Markdown. Default: `false`. */
  markdown?: boolean;
}

function findOptionError<TEnv>(options: YumePluginOptions<TEnv>): string | undefined {
  if (!options) return "pass { parser, ruleset } as the second argument of md.use";
  const { parser, ruleset, shouldAttempt, onRenderFailure, markdown } = options;
  if (typeof parser?.parse !== "function" || typeof parser.structural !== "function") {
    return "parser must have the functions parse and structural";
  }
  if (typeof ruleset?.createText !== "function" || typeof ruleset.interpret !== "function") {
    return "ruleset must have the functions createText and interpret";
  }
  if (shouldAttempt && typeof shouldAttempt !== "function") {
    return "shouldAttempt must be a function";
  }
  const mode = onRenderFailure ?? "preserve";
  if (mode !== "preserve" && mode !== "throw" && typeof mode !== "function") {
    return 'onRenderFailure must be "preserve", "throw" or a function';
  }
  if (markdown && !parser.options) {
    return "markdown: true needs a parser from createParser of @yume-dsl/rich-text, not a wrapper";
  }
  return undefined;
}

/** Throws a `TypeError` that names the wrong option, if there is one. */
export function checkOptions<TEnv>(options: YumePluginOptions<TEnv>): void {
  const error = findOptionError(options);
  if (error) throw new TypeError(`Invalid options for yumePlugin: ${error}`);
}

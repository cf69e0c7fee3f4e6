import type { Parser, TagForm } from "@yume-dsl/rich-text";
import type { InterpretRuleset } from "@yume-dsl/token-walker";

/** An instance of markdown-it. Versions 14 and 15 name its type differently, and both fit this. */
export interface MarkdownItLike {
  inline: object;
  block: object;
  core: object;
  renderer: object;
}

/** What an `onRenderFailure` function is told. */
export interface RenderFailureContext<TEnv> {
  /** What a handler or the ruleset threw. Any other value is the `cause` of this error. */
  error: Error;
  /** The whole tag as written. It is not escaped. */
  source: string;
  /** The `env` that the ruleset had. */
  env: TEnv;
  /** The form of the outermost tag in `source`. */
  form: TagForm;
}

/** The options of `yumePlugin`. */
export interface YumePluginOptions<TEnv = undefined> {
  /** Best made by `createParser`, which lets the plugin know its syntax and tags. */
  parser: Parser;
  /** Its nodes are HTML. The plugin escapes what `createText` returns. */
  ruleset: InterpretRuleset<string, TEnv>;
  /** The ruleset's `env`. Leave it out, and the ruleset gets the `env` of each `md.render` call. */
  env?: TEnv;
  /** Return `false` to refuse a tag at this offset. A parser from `createParser` needs no gate. */
  shouldAttempt?: (src: string, pos: number) => boolean;
  /** If rendering a tag throws: show its source (the default), throw, or give other HTML. */
  onRenderFailure?: "preserve" | "throw" | ((context: RenderFailureContext<TEnv>) => string);
  /** Reads inline arguments and block bodies as Markdown too. Default: `false`. */
  markdown?: boolean;
}

function findFault<TEnv>(options: YumePluginOptions<TEnv>): string | undefined {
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
  const fault = findFault(options);
  if (fault) throw new TypeError(`Invalid options for yumePlugin: ${fault}`);
}

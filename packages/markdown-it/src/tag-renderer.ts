import type { ParseOptions, TagForm, TextToken } from "@yume-dsl/rich-text";
import { interpretTokens, type InterpretRuleset } from "@yume-dsl/token-walker";
import type { Env, MarkdownIt } from "markdown-it";
import type { YumePluginOptions } from "./options";

/** Gives the HTML for the source of one tag. */
export type RenderTag = (source: string, form: TagForm, renderEnv: Env) => string;

export function concatenate(nodes: Iterable<string>): string {
  let html = "";
  for (const node of nodes) html += node;
  return html;
}

function asError(thrown: unknown): Error {
  // An object may have no way to become a string.
  const message = Object(thrown) === thrown ? "A tag failed to render" : String(thrown);
  return thrown instanceof Error ? thrown : new Error(message, { cause: thrown });
}

/** Runs the user's parser and ruleset, with the escaping and the failure policy of the options. */
export class TagRenderer<TEnv> {
  /** The user's ruleset, with its text escaped. */
  readonly ruleset: InterpretRuleset<string, TEnv>;

  constructor(
    private readonly md: MarkdownIt,
    private readonly options: YumePluginOptions<TEnv>,
    private readonly overrides?: ParseOptions,
  ) {
    const { ruleset } = options;
    const { onUnhandled } = ruleset;
    this.ruleset = {
      createText: (text) => md.utils.escapeHtml(ruleset.createText(text)),
      interpret: (token, helpers) => ruleset.interpret(token, helpers),
      onUnhandled,
      onError: (context) => ruleset.onError?.(context),
    };
  }

  /** Renders a tag whose content is not Markdown. */
  readonly render: RenderTag = (source, form, renderEnv) => {
    try {
      const tokens = this.options.parser.parse(source, this.overrides);
      return this.interpret(tokens, this.ruleset, renderEnv);
    } catch (thrown) {
      return this.recover(thrown, source, form, renderEnv);
    }
  };

  interpret(tokens: TextToken[], ruleset: InterpretRuleset<string, TEnv>, renderEnv: Env): string {
    return concatenate(interpretTokens(tokens, ruleset, this.envFor(renderEnv)));
  }

  /** Tells the ruleset of a failure that it had no part in, as its own would have been told. */
  report(thrown: unknown, source: string, renderEnv: Env): void {
    const { ruleset, parser } = this.options;
    if (!ruleset.onError) return;
    let token: TextToken | undefined;
    try {
      [token] = parser.parse(source, this.overrides);
    } catch {
      // A tag in a param is rendered while it is parsed, and may be what has failed.
    }
    ruleset.onError({
      error: asError(thrown),
      phase: "interpret",
      token,
      env: this.envFor(renderEnv),
    });
  }

  /** The HTML that stands for a tag that failed. */
  recover(thrown: unknown, source: string, form: TagForm, renderEnv: Env): string {
    const { onRenderFailure } = this.options;
    if (onRenderFailure === "throw") throw thrown;
    if (typeof onRenderFailure !== "function") return this.md.utils.escapeHtml(source);
    return onRenderFailure({ error: asError(thrown), source, env: this.envFor(renderEnv), form });
  }

  /** The `env` that the ruleset gets. */
  envFor(renderEnv: Env): TEnv {
    return ("env" in this.options ? this.options.env : renderEnv) as TEnv;
  }
}

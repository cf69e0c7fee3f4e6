import type { ParseOptions as MarkdownOptions } from "@yume-dsl/markdown-next";
import {
  createMarkdownNextPlugins,
  createParseOptions,
  type MarkdownNextPlugin,
  resolveTags,
  type RenderOptions,
} from "@yume-dsl/render";
import {
  createEasySyntax,
  createParser,
  resolveSyntax,
  type ParseOptions,
} from "@yume-dsl/rich-text";
import { recommendedRules, type LintOptions, type LintRule } from "@yume-dsl/token-walker";
import type { YumeConfig } from "./define";

/** A config as the libraries take it. */
export interface ResolvedConfig {
  renderOptions: RenderOptions;
  parseOptions: ParseOptions;
  lintOptions: LintOptions;
  markdownOptions: Omit<MarkdownOptions, "plugins"> & {
    plugins: Record<string, MarkdownNextPlugin>;
  };
}

/** Puts a field's name before the message of a library's own check. */
function inField<Result>(field: keyof YumeConfig, resolve: () => Result): Result {
  try {
    return resolve();
  } catch (error) {
    throw new Error(`${field}: ${(error as Error).message}`, { cause: error });
  }
}

function resolveRules({ rules = [], severities = {} }: YumeConfig): LintRule[] {
  const byId = new Map(recommendedRules.map((rule) => [rule.id, rule]));
  rules.forEach((rule, index) => {
    if (rules.findIndex(({ id }) => id === rule.id) < index) {
      throw new Error(`rules.${index}.id repeats "${rule.id}"`);
    }
    byId.set(rule.id, rule);
  });
  const unknown = Object.keys(severities).find((id) => !byId.has(id));
  if (unknown === undefined) return [...byId.values()];
  const known = [...byId.keys()].join(", ");
  throw new Error(`severities.${unknown} is not a rule; the rules are ${known}`);
}

function resolveParseOptions(config: YumeConfig): ParseOptions {
  const { tags, handlers, blockTags = [], tagName, implicitInlineShorthand } = config;
  // Whoever uses the parser alone has no standard tags, and lint must not accept them.
  const fromTags = inField("tags", () =>
    createParseOptions(handlers && !tags ? {} : resolveTags(tags)),
  );
  return {
    handlers: { ...fromTags.handlers, ...handlers },
    blockTags: [...fromTags.blockTags, ...blockTags],
    syntax: inField("syntax", () => resolveSyntax(createEasySyntax(config.syntax))),
    tagName,
    implicitInlineShorthand,
    depthLimit: config.depthLimit,
    allowForms: config.allowForms,
  };
}

/** Fills in the defaults. Throws an error that names the field if the parts do not fit together. */
export function resolveConfig(config: YumeConfig): ResolvedConfig {
  const parseOptions = resolveParseOptions(config);
  const { syntax } = parseOptions;
  const { dialect = "gfm", html = false, ruby = true } = config.markdown ?? {};
  const plugins =
    config.handlers && !config.tags ? {} : createMarkdownNextPlugins({ tags: config.tags });
  return {
    markdownOptions: { dialect, html, ruby, syntax, plugins },
    parseOptions,
    renderOptions: { tags: config.tags, syntax, parser: createParser(parseOptions) },
    lintOptions: { rules: resolveRules(config), overrides: { ...config.severities }, parseOptions },
  };
}

import {
  checkOptions,
  pickOptions,
  RENDERER_OPTIONS,
  resolveTreeOptions,
  TREE_OPTIONS,
} from "@yume-dsl/markdown-next/internal";
import {
  createMarkdownNextPlugins,
  createParseOptions,
  resolveTags,
  type TagSet,
} from "@yume-dsl/render";
import {
  createEasySyntax,
  createParser,
  resolveSyntax,
  type ParseOptions,
} from "@yume-dsl/rich-text";
import { recommendedRules, type LintRule } from "@yume-dsl/token-walker";
import { documentRules } from "../rules";
import type { YumeConfig } from "./define";
import { markdownTagsOf, overridesOf } from "./markdown-tags";
import type { ResolvedConfig } from "./resolved";

/** Puts a field's name before the message of a library's own check. */
function inField<Result>(field: keyof YumeConfig, resolve: () => Result): Result {
  try {
    return resolve();
  } catch (error) {
    throw new Error(`${field}: ${(error as Error).message}`, { cause: error });
  }
}

function resolveRules(
  config: YumeConfig,
  tags: TagSet,
  syntax: ParseOptions["syntax"],
): LintRule[] {
  const { rules = [], severities = {}, handlers, tagName } = config;
  const byId = new Map(
    [...recommendedRules, ...documentRules(tags, { handlers, syntax, tagName })].map((rule) => [
      rule.id,
      rule,
    ]),
  );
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
  const { handlers, blockTags = [], tagName, implicitInlineShorthand } = config;
  const fromTags = inField("tags", () => createParseOptions(resolveTags(overridesOf(config))));
  return {
    handlers: { ...fromTags.handlers, ...handlers },
    blockTags: [...fromTags.blockTags, ...blockTags],
    syntax: inField("syntax", () => resolveSyntax(createEasySyntax(config.syntax))),
    tagName,
    implicitInlineShorthand,
    depthLimit: config.depthLimit,
    allowForms: config.allowForms,
    allowTrailingSpaces: config.allowTrailingSpaces ?? true,
  };
}

function resolveMarkdown(
  config: YumeConfig,
  syntax: ParseOptions["syntax"],
): Pick<ResolvedConfig, "markdownOptions" | "treeOptions" | "markdownParserOptions" | "variables"> {
  const { variables, ...given } = config.markdown ?? {};
  const options = { ...given, dialect: given.dialect ?? "yume", syntax };
  if (options.dialect !== "yume") {
    options.html ??= false;
    options.ruby ??= true;
    options.frontMatter ??= true;
  }
  const tags = markdownTagsOf(config);
  const { allowUrl, context, idPrefix } = options;
  const parsing = pickOptions({ ...options, tags: undefined }, TREE_OPTIONS);
  const treeOptions = { ...parsing, tags: resolveTags(tags) };
  inField("markdown", () => {
    checkOptions(options, RENDERER_OPTIONS);
    resolveTreeOptions(treeOptions);
  });
  return {
    markdownOptions: { ...options, tags },
    ...(variables && { variables }),
    treeOptions,
    markdownParserOptions: {
      ...parsing,
      plugins: createMarkdownNextPlugins({ tags, allowUrl, context, idPrefix }),
    },
  };
}

/**
 * Fills in the defaults of a config. If the config is inconsistent, throws an error that names the
 * field.
 */
export function resolveConfig(config: YumeConfig = {}): ResolvedConfig {
  const parseOptions = resolveParseOptions(config);
  const { syntax } = parseOptions;
  const markdown = resolveMarkdown(config, syntax);
  const rules = resolveRules(config, markdown.treeOptions.tags, syntax);
  return {
    ...markdown,
    parseOptions,
    renderOptions: { tags: config.tags, syntax, parser: createParser(parseOptions) },
    lintOptions: { rules, overrides: { ...config.severities }, parseOptions },
    ignores: config.ignores ?? [],
  };
}

import type { TreeOptions } from "@yume-dsl/markdown-next";
import {
  createMarkdownNextPlugins,
  createParseOptions,
  type MarkdownNextPlugin,
  resolveTags,
  type RenderOptions,
  standardTags,
  type TagOverrides,
} from "@yume-dsl/render";
import type { MarkdownOptions } from "@yume-dsl/render/markdown";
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
  /** For `renderMarkdown`, `parseTree` and `Parser`, which all then read alike. */
  markdownOptions: MarkdownOptions;
  treeOptions: TreeOptions;
  markdownParserOptions: TreeOptions & { plugins: Record<string, MarkdownNextPlugin> };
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

/** Whoever uses the parser alone has no standard tags, and lint must not accept them. */
const overridesOf = ({ tags, handlers }: YumeConfig): TagOverrides | undefined =>
  handlers && !tags
    ? Object.fromEntries(Object.keys(standardTags).map((name) => [name, false]))
    : tags;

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
): Pick<ResolvedConfig, "markdownOptions" | "treeOptions" | "markdownParserOptions"> {
  const { allowUrl, highlight, typeset, headingIds, idPrefix, footnoteLabel, ...chosen } =
    config.markdown ?? {};
  const reading: TreeOptions = { ...chosen, dialect: chosen.dialect ?? "yume", syntax };
  if (reading.dialect !== "yume") {
    reading.html ??= false;
    reading.ruby ??= true;
    reading.frontMatter ??= true;
  }
  const tags = overridesOf(config);
  const elements = { allowUrl, highlight, typeset, headingIds, idPrefix, footnoteLabel };
  return {
    markdownOptions: { ...reading, ...elements, tags },
    treeOptions: { ...reading, tags: resolveTags(tags) },
    markdownParserOptions: { ...reading, plugins: createMarkdownNextPlugins({ tags, allowUrl }) },
  };
}

/** Fills in the defaults. Throws an error that names the field if the parts do not fit together. */
export function resolveConfig(config: YumeConfig): ResolvedConfig {
  const parseOptions = resolveParseOptions(config);
  const { syntax } = parseOptions;
  return {
    ...resolveMarkdown(config, syntax),
    parseOptions,
    renderOptions: { tags: config.tags, syntax, parser: createParser(parseOptions) },
    lintOptions: { rules: resolveRules(config), overrides: { ...config.severities }, parseOptions },
  };
}

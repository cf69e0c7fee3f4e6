import {
  createEasySyntax,
  createTagFinder,
  escapableIn,
  resolveSyntax,
  TAG_FORMS,
} from "@yume-dsl/rich-text";
import type { TagHandler, TokenDraft } from "@yume-dsl/rich-text";
import { findShapeFault, isSafeMarkdownUrl, type TagShape } from "@yume-dsl/rich-text/elements";
import { RecentValues } from "./common/recent-values";
import type { Settings, Tags } from "./context";
import { type DialectName, DIALECTS, type Extensions } from "./dialects";
import type { ExportType, ParseOptions, ParserOptions, Plugin, TreeOptions } from "./types";

/** Options that are checked, and that later changes to the caller's objects do not reach. */
export interface ResolvedOptions<T, Result = unknown> {
  settings: Settings;
  plugins: ReadonlyMap<string, Plugin<T>>;
  exportType: ExportType<T, Result>;
}

const FLAG = [true, false];

const EXTENSION_VALUES: { [Name in keyof Extensions]: readonly Extensions[Name][] } = {
  html: [...FLAG, "minimal", "safe"],
  ruby: [...FLAG, "implicit", "auto"],
  math: [...FLAG, "latex"],
  footnotes: FLAG,
  alerts: FLAG,
  frontMatter: FLAG,
  cjk: FLAG,
  breaks: FLAG,
};

const EXTENSIONS = Object.keys(EXTENSION_VALUES) as (keyof Extensions)[];
const TREE_OPTIONS = ["dialect", "tags", "syntax", ...EXTENSIONS];
const PARSER_OPTIONS = ["export", "plugins", ...TREE_OPTIONS];

const ANY_FORM: TagShape = { forms: TAG_FORMS };

export const isRecord = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const invalidOptions = (fault: string): TypeError =>
  new TypeError(`Invalid Markdown options: ${fault}`);

function findExportFault<T, Result>(exportType: ExportType<T, Result>): string | undefined {
  if (!isRecord(exportType)) return "export must be asHTML, asAST or { mapper, join, postprocess }";
  for (const member of ["mapper", "join", "postprocess", "text"] as const) {
    if (member === "text" && exportType.text === undefined) continue;
    if (typeof exportType[member] !== "function") return `export.${member} must be a function`;
  }
  return undefined;
}

function findPluginFault<T>(plugins: Record<string, Plugin<T>>): string | undefined {
  if (!isRecord(plugins) || plugins instanceof Map) return "plugins must be an object of functions";
  for (const [name, plugin] of Object.entries(plugins)) {
    if (typeof plugin !== "function") return `the plugin "${name}" must be a function`;
    if (plugin.tag !== undefined && findShapeFault({ forms: plugin.tag?.forms })) {
      return `tag.forms of the plugin "${name}" must list some of "inline", "raw" and "block"`;
    }
  }
  return undefined;
}

function findTagFault(tags: Record<string, TagShape>): string | undefined {
  if (!isRecord(tags) || tags instanceof Map) return "tags must be an object of definitions";
  for (const [name, tag] of Object.entries(tags)) {
    const fault = findShapeFault(tag);
    if (fault) return `in the tag "${name}", ${fault}`;
  }
  return undefined;
}

function findFault(options: TreeOptions, names: string[]): string | undefined {
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) return `"${unknown}" is not one of ${names.join(", ")}`;
  const { dialect, syntax, tags } = options;
  if (dialect !== undefined && !Object.hasOwn(DIALECTS, dialect)) {
    return `dialect must be one of ${Object.keys(DIALECTS).join(", ")}`;
  }
  for (const [name, given] of Object.entries(options)) {
    const values: readonly unknown[] | undefined = EXTENSION_VALUES[name as keyof Extensions];
    if (!values || given === undefined || values.includes(given)) continue;
    const words = values.map((value) => JSON.stringify(value));
    return `${name} must be ${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
  }
  if (syntax !== undefined && !isRecord(syntax)) {
    return "syntax must be an object: {} gives the default tokens";
  }
  return tags === undefined ? undefined : findTagFault(tags);
}

// The finder never calls a handler. It takes any form, since a wrong one is a problem to report.
const text = (): TokenDraft => ({ type: "text", value: "" });
const HANDLER: TagHandler = { inline: text, raw: text, block: text };

/** Making a finder takes longer than reading a short message, and each call may bring options. */
const finders = new RecentValues<Omit<Tags, "shapes">>();

function tagsOf(shapes: Map<string, TagShape>, syntax: TreeOptions["syntax"]): Tags {
  const names = [...shapes.keys()];
  const key = JSON.stringify(syntax ?? {}) + names.join("\n");
  const { finder, escapable, syntaxKey } = finders.get(key, () => {
    const finder = createTagFinder({
      syntax: resolveSyntax(createEasySyntax(syntax)),
      handlers: Object.fromEntries(names.map((name) => [name, HANDLER])),
      allowTrailingSpaces: true,
      // The reader counts tags together with the other things that nest.
      depthLimit: Infinity,
    });
    const syntaxKey = Object.values(finder.syntax).join("\n");
    return { finder, escapable: escapableIn("root", finder.syntax), syntaxKey };
  });
  return { finder, escapable, syntaxKey, shapes };
}

const copyOf = ({ forms, params, inlineContent, display }: TagShape, noParams?: []): TagShape => ({
  forms: [...forms],
  params: params ? [...params] : noParams,
  inlineContent,
  display,
});

/** @param shapes Those of the plugins. */
function settingsOf(
  options: TreeOptions,
  standard: DialectName,
  shapes: Map<string, TagShape>,
): Settings {
  const dialect = DIALECTS[options.dialect ?? standard];
  const { tags, syntax } = options;
  const hasTags = tags || syntax || (dialect.hasSyntax && shapes.size > 0);
  for (const [name, tag] of Object.entries(tags ?? {})) {
    shapes.set(name, copyOf(tag, []));
  }
  const { defaults } = dialect;
  return {
    dialect,
    html: options.html ?? defaults.html,
    ruby: options.ruby ?? defaults.ruby,
    math: options.math ?? defaults.math,
    footnotes: options.footnotes ?? defaults.footnotes,
    alerts: options.alerts ?? defaults.alerts,
    frontMatter: options.frontMatter ?? defaults.frontMatter,
    cjk: options.cjk ?? defaults.cjk,
    breaks: options.breaks ?? defaults.breaks,
    tags: hasTags ? tagsOf(shapes, syntax) : undefined,
    hasPlugin: () => false,
    readsAddress: () => true,
    inlineGrammar: undefined,
  };
}

// Each of these throws a `TypeError` that names the wrong option, if there is one.

export function resolveTreeOptions(options: TreeOptions): Settings {
  const fault = isRecord(options) ? findFault(options, TREE_OPTIONS) : "pass an object";
  if (fault) throw invalidOptions(fault);
  return settingsOf(options, "yume", new Map());
}

export function resolvePlugins<T>(
  options: ParseOptions<T>,
): Omit<ResolvedOptions<T>, "exportType"> {
  const fault = findFault(options, PARSER_OPTIONS) ?? findPluginFault(options.plugins ?? {});
  if (fault) throw invalidOptions(fault);
  const plugins = new Map(Object.entries(options.plugins ?? {}));
  const shapes = new Map(
    Array.from(plugins, ([name, { tag }]) => [name, tag ? copyOf(tag) : ANY_FORM]),
  );
  const settings = settingsOf(options, "markdown-next", shapes);
  settings.hasPlugin = (name) => plugins.has(name) && !plugins.get(name)?.tag;
  // No policy can be chosen here, so an address that would run script is left as it was written.
  settings.readsAddress = isSafeMarkdownUrl;
  return { plugins, settings };
}

export function resolveOptions<T, Result>(
  options: ParserOptions<T, Result>,
): ResolvedOptions<T, Result> {
  if (!isRecord(options)) throw invalidOptions("pass an object, such as { export: asHTML }");
  const resolved = resolvePlugins(options);
  const fault = findExportFault(options.export);
  if (fault) throw invalidOptions(fault);
  const bare = Object.keys(options.tags ?? {}).find((name) => !resolved.plugins.has(name));
  if (bare !== undefined) {
    throw invalidOptions(
      `the tag "${bare}" has no plugin to export it: pass plugins from createMarkdownNextPlugins, or use renderMarkdown`,
    );
  }
  return { ...resolved, exportType: options.export };
}

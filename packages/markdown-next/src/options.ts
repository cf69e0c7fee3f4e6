import { createEasySyntax, createTagFinder, resolveSyntax } from "@yume-dsl/rich-text";
import type { TagFinder, TagForm, TagHandler } from "@yume-dsl/rich-text";
import type { Settings } from "./context";
import { DIALECTS } from "./dialects";
import type { ExportType, ParserOptions, Plugin } from "./types";

/** Options that are checked, and that later changes to the caller's objects do not reach. */
export interface ResolvedOptions<T, Result = unknown> {
  settings: Settings;
  plugins: ReadonlyMap<string, Plugin<T>>;
  exportType: ExportType<T, Result>;
}

const OPTION_NAMES = ["export", "plugins", "dialect", "html", "syntax", "ruby"];
const TAG_FORMS: readonly TagForm[] = ["inline", "raw", "block"];
const RUBY_VALUES: unknown[] = [undefined, true, false, "implicit"];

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
    if (plugin.tag === undefined) continue;
    const forms = plugin.tag?.forms;
    if (!Array.isArray(forms) || !forms.length || forms.some((form) => !TAG_FORMS.includes(form))) {
      return `tag.forms of the plugin "${name}" must list some of "inline", "raw" and "block"`;
    }
  }
  return undefined;
}

function findFault<T, Result>(options: ParserOptions<T, Result>): string | undefined {
  if (!isRecord(options)) return "pass an object, such as { export: asHTML }";
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown !== undefined) return `"${unknown}" is not one of ${OPTION_NAMES.join(", ")}`;
  const { dialect, html, ruby, syntax, plugins = {} } = options;
  if (dialect !== undefined && !Object.hasOwn(DIALECTS, dialect)) {
    return `dialect must be one of ${Object.keys(DIALECTS).join(", ")}`;
  }
  if (html !== undefined && typeof html !== "boolean") return "html must be true or false";
  if (!RUBY_VALUES.includes(ruby)) return 'ruby must be true, false or "implicit"';
  if (syntax !== undefined && !isRecord(syntax)) {
    return "syntax must be an object: {} gives the default tokens";
  }
  return findExportFault(options.export) ?? findPluginFault(plugins);
}

// The finder only asks which forms a handler has, and never calls one.
const handlerWith = (forms: readonly TagForm[]): TagHandler =>
  Object.fromEntries(forms.map((form) => [form, () => ({ type: "text", value: "" })]));

function finderFor<T>(
  plugins: ReadonlyMap<string, Plugin<T>>,
  syntax: ParserOptions["syntax"],
): TagFinder {
  const handlers = Object.fromEntries(
    Array.from(plugins, ([name, { tag }]) => [name, handlerWith(tag?.forms ?? TAG_FORMS)]),
  );
  return createTagFinder({
    syntax: resolveSyntax(createEasySyntax(syntax)),
    handlers,
    markdown: true,
  });
}

/** Throws a `TypeError` that names the wrong option, if there is one. */
export function resolveOptions<T, Result>(
  options: ParserOptions<T, Result>,
): ResolvedOptions<T, Result> {
  const fault = findFault(options);
  if (fault) throw invalidOptions(fault);
  const dialect = DIALECTS[options.dialect ?? "markdown-next"];
  const plugins = new Map(Object.entries(options.plugins ?? {}));
  return {
    plugins,
    exportType: options.export,
    settings: {
      dialect,
      html: options.html ?? true,
      ruby: options.ruby ?? dialect.ruby,
      hasPlugin: (name) => plugins.has(name) && !plugins.get(name)?.tag,
      tags: options.syntax && finderFor(plugins, options.syntax),
    },
  };
}

import { TAG_FORMS } from "@yume-dsl/rich-text";
import { findShapeFault, type TagShape } from "@yume-dsl/rich-text/elements";
import { isRecord } from "@yume-dsl/rich-text/internal";
import type { Settings } from "../core/extension";
import { checkOptions, invalidOptions, type OptionSchema, TREE_OPTIONS } from "../core/options";
import { extensionsFor } from "../dialects";
import { allEntities } from "../extensions/all-entities";
import { copyOfShape, settingsWith } from "../settings";
import { markers, type MarkerSettings } from "./markers";
import type { ExportType, ParseOptions, ParserOptions, Plugin } from "./types";

/** Options that are checked, and that later changes to the caller's objects do not reach. */
export interface ResolvedOptions<T, Result = unknown> {
  settings: Settings;
  plugins: ReadonlyMap<string, Plugin<T>>;
  exportType: ExportType<T, Result>;
}

const PARSER_OPTIONS: OptionSchema = { export: "object", plugins: "object", ...TREE_OPTIONS };

function checkExportType<T, Result>(exportType: ExportType<T, Result>): void {
  if (!exportType)
    throw invalidOptions("export must be asHTML, asAST or { mapper, join, postprocess }");
  for (const member of ["mapper", "join", "postprocess", "text"] as const) {
    if (member === "text" && exportType.text === undefined) continue;
    if (typeof exportType[member] !== "function")
      throw invalidOptions(`export.${member} must be a function`);
  }
}

function shapeOf<T>(name: string, plugin: Plugin<T>): TagShape {
  if (typeof plugin !== "function") throw invalidOptions(`the plugin "${name}" must be a function`);
  if (plugin.tag === undefined) return { forms: TAG_FORMS };
  if (!findShapeFault({ forms: plugin.tag?.forms })) return copyOfShape(plugin.tag);
  throw invalidOptions(
    `tag.forms of the plugin "${name}" must list some of "inline", "raw" and "block"`,
  );
}

export function resolvePlugins<T>(
  options: ParseOptions<T>,
): Omit<ResolvedOptions<T>, "exportType"> {
  checkOptions({ ...options, plugins: options.plugins ?? {} }, PARSER_OPTIONS);
  const { dialect, tags, syntax } = options;
  const plugins = new Map(Object.entries(options.plugins ?? {}));
  const shapes = new Map(Array.from(plugins, ([name, plugin]) => [name, shapeOf(name, plugin)]));
  const hasTags = tags || syntax || (dialect === "yume" && shapes.size > 0);
  const builtIn = [...extensionsFor(options, "markdown-next", allEntities()), markers];
  const settings = settingsWith(builtIn, options, hasTags ? shapes : undefined) as MarkerSettings;
  settings.isMarker = (name) => plugins.has(name) && !plugins.get(name)?.tag;
  return { plugins, settings };
}

export function resolveParserOptions<T, Result>(
  options: ParserOptions<T, Result>,
): ResolvedOptions<T, Result> {
  if (!isRecord(options)) throw invalidOptions("pass an object, such as { export: asHTML }");
  const resolved = resolvePlugins(options);
  checkExportType(options.export);
  const bare = Object.keys(options.tags ?? {}).find((name) => !resolved.plugins.has(name));
  if (bare !== undefined) {
    throw invalidOptions(
      `the tag "${bare}" has no plugin to export it: pass plugins from createMarkdownNextPlugins, or use renderMarkdown`,
    );
  }
  return { ...resolved, exportType: options.export };
}

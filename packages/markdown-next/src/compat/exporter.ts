// `parse` and `Parser`: the mapping with an export type for its writer, and plugins for its tags.

import type { SyntaxConfig } from "@yume-dsl/rich-text";
import { HtmlWriter, TreeWriter, type Writer } from "@yume-dsl/rich-text/elements";
import type { Tag } from "../core/nodes";
import { startOutput, writeDocument } from "../core/output/document";
import { writeInlines } from "../core/output/inlines";
import { insideLink, type Output, type OutputRules, outputTo } from "../core/output/output";
import { serializerOptionsOf } from "../core/output/serializer";
import { TagOfNode, type TagPart, writePart } from "../core/output/tags";
import type { ParseResult } from "../core/parse-result";
import { splitArguments } from "../extensions/tags/split-arguments";
import { asHTML, print } from "./as-html";
import type { Marker } from "./markers";
import type { ResolvedOptions } from "./options";
import type { ElementMapper, ExportType, Plugin, PluginContext } from "./types";

/** A writer for a document, or for the content of a plugin, in the form of an export type. */
interface Export<T> {
  writer: Writer;
  /** Adds what a plugin returned. */
  add(part: T | string): void;
  finish(): T;
}

/** Whether an export type makes its parts as `asHTML` does, whatever its `postprocess`. */
const writesHtml = <T>({ mapper, join, text }: ExportType<T, unknown>): boolean =>
  Object.is(mapper, asHTML.mapper) && Object.is(join, asHTML.join) && Object.is(text, asHTML.text);

function startExport<T>({ exportType, settings }: ResolvedOptions<T>): Export<T> {
  if (writesHtml(exportType)) {
    const writer = new HtmlWriter(serializerOptionsOf(settings));
    return {
      writer,
      add: (part) => writer.html(print(part as string)),
      finish: () => writer.finish() as T,
    };
  }
  const writer = new TreeWriter<T | string>(
    (text) => (exportType.text ? exportType.text(text) : text),
    (name, attributes, children) =>
      exportType.mapper(
        name,
        attributes as Record<string, string>,
      )(children && exportType.join(children)),
  );
  return {
    writer,
    add: (part) => writer.add(part),
    finish: () => exportType.join(writer.finish()),
  };
}

/** Exports some content of a plugin to a writer of its own. */
function exportApart<T>(
  options: ResolvedOptions<T>,
  outer: Output,
  inLink: boolean,
  write: (output: Output) => void,
): T {
  const target = startExport(options);
  const around = inLink ? insideLink(outer) : outer;
  const output = outputTo(target.writer, rulesFor(target, options), around);
  write(output);
  output.guard?.closeAll();
  return target.finish();
}

/** Under a marker a line feed follows each break, whatever the dialect. */
function keepingLines<T>(options: ResolvedOptions<T>): ResolvedOptions<T> {
  const dialect = { ...options.settings.dialect, noLineFeedAfterBreak: false };
  return { ...options, settings: { ...options.settings, dialect } };
}

function argumentsOf(node: Tag | Marker, syntax: SyntaxConfig | undefined): string {
  if (node.type === "marker") return node.alt;
  if (node.spelling?.type === "pattern")
    return node.children.map(({ value }) => value).join(syntax!.tagDivider);
  return node.arguments.source.slice(node.arguments.start, node.arguments.end);
}

function callPlugin<T>(
  node: Tag | Marker,
  output: Output,
  options: ResolvedOptions<T>,
): ReturnType<Plugin<T>> {
  const { plugins, exportType, settings } = options;
  const plugin = plugins.get(node.name)!;
  const syntax = settings.tags?.finder.syntax;
  const args = argumentsOf(node, syntax);
  const isMarker = node.type === "marker";
  const last = isMarker ? undefined : node.children.at(-1);
  const body = last?.type === "yumeBody" ? last : undefined;
  const readSource = (): string => (isMarker ? (node.lines ?? "") : (body?.readSource() ?? args));
  const exportPart = (part: TagPart, inLink = false): T =>
    exportApart(options, output, inLink, (inner) => writePart(part, inner));

  function exportContent(): T | null {
    if (plugin.tag || (isMarker && node.lines === undefined)) return null;
    if (body) return exportPart(body);
    const inlines = isMarker ? node.children : node.arguments.inlines;
    return exportApart(isMarker ? keepingLines(options) : options, output, false, (inner) =>
      writeInlines(inlines, inner),
    );
  }

  function asTag(member: string): Tag {
    if (plugin.tag && !isMarker) return node;
    // Its content is exported already, and a second time would double the work at each level.
    throw new TypeError(`The plugin "${node.name}" needs a tag property to use context.${member}`);
  }

  const content = exportContent();
  const isLazy = body !== undefined && body.value === undefined;
  const context: PluginContext<T> = {
    form: isMarker ? (node.lines === undefined ? "marker" : "indented") : node.form,
    source: isLazy ? "" : readSource(),
    text: (text) => (exportType.text ? exportType.text(text) : text),
    inLink: output.inLink,
    syntax,
    split(limit) {
      const { spelling, children, arguments: all } = asTag("split");
      const parts = body ? [body] : spelling ? children : splitArguments(all, limit, syntax!);
      return parts.map((part) => ({
        source: part.type === "yumeBody" ? readSource() : part.source,
        export: (place) => exportPart(part, place?.inLink),
      }));
    },
    readTag: () => new TagOfNode(asTag("readTag"), exportPart, output),
  };
  // The source of a block body may have to be put together from its lines, and few plugins ask.
  if (isLazy) Object.defineProperty(context, "source", { get: readSource });
  const mapper: ElementMapper<T> = (tag, attributes) => exportType.mapper(tag, attributes);
  return plugin(args, content, mapper, (parts) => exportType.join(parts), context);
}

/** The rules by which each plugin is called, and what it returns is added to `target`. */
const rulesFor = <T>(target: Export<T>, options: ResolvedOptions<T>): OutputRules => ({
  settings: options.settings,
  writeTag(node, output) {
    const result = callPlugin(node as Tag | Marker, output, options);
    if (result === undefined || result instanceof Promise) {
      const returned = result === undefined ? "nothing" : "a promise";
      throw new TypeError(
        `The plugin "${node.name}" returned ${returned}: return its output or null`,
      );
    }
    if (result === null) return;
    if (output.guard) output.guard.inTurn(() => target.add(result));
    else target.add(result);
  },
});

export function exportDocument<T, Result>(
  result: ParseResult,
  options: ResolvedOptions<T, Result>,
): Result {
  const target = startExport(options);
  writeDocument(startOutput(result, target.writer, rulesFor(target, options)));
  return options.exportType.postprocess(target.finish());
}

// `parse` and `Parser`: the mapping with an export type for its writer, and plugins for its tags.

import { HtmlWriter, TreeWriter, type Writer } from "@yume-dsl/rich-text/elements";
import { splitArguments } from "../inline/split-arguments";
import type { ResolvedOptions } from "../options";
import type { Marker, Tag } from "../tree/nodes";
import type { Reading } from "../tree/reading";
import type { ContentPart, ExportType, PluginContext } from "../types";
import { asHTML, print } from "./as-html";
import { writeDocument } from "./document";
import { writeInlines } from "./inlines";
import { closeRawElements, guarded, type Output, type Rules } from "./output";
import { spellingOf } from "./spelling";
import { type Part, writePart, writtenTagOf } from "./tags";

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
    const writer = new HtmlWriter(spellingOf(settings.dialect));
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

/** Exports the content of one use of a plugin, each part to a writer of its own. */
class Use<T> {
  constructor(
    private readonly node: Tag | Marker,
    private readonly output: Output,
    private readonly options: ResolvedOptions<T>,
  ) {}

  get args(): string {
    const { node } = this;
    if (node.type === "marker") return node.args;
    return node.arguments.written.slice(node.arguments.writtenStart, node.arguments.writtenEnd);
  }

  get body(): Extract<Tag["children"][number], { type: "yumeBody" }> | undefined {
    const last = this.node.type === "yumeTag" ? this.node.children.at(-1) : undefined;
    return last?.type === "yumeBody" ? last : undefined;
  }

  content(): T | null {
    const { node, body } = this;
    if (body) return this.exportPart(body, false);
    if (node.type === "marker" && node.lines === undefined) return null;
    const inlines = node.type === "marker" ? node.children : node.arguments.inlines;
    return this.export((output) => writeInlines(inlines, output), false);
  }

  context(isTag: boolean): PluginContext<T> {
    const { node, body, args } = this;
    const { exportType, settings } = this.options;
    const syntax = settings.tags?.finder.syntax;
    const readSource = (): string =>
      node.type === "marker" ? (node.lines ?? "") : (body?.readSource() ?? args);
    const asTag = (member: string): Tag => {
      if (isTag && node.type === "yumeTag") return node;
      // Its content is exported already, and a second time would double the work at each level.
      throw new TypeError(
        `The plugin "${node.name}" needs a tag property to use context.${member}`,
      );
    };
    const partOf = (part: Part, source: string): ContentPart<T> => ({
      source,
      export: (place) => this.exportPart(part, place?.inLink ?? false),
    });
    const isLazy = body !== undefined && body.value === undefined;
    const context: PluginContext<T> = {
      form: node.type === "yumeTag" ? node.form : node.lines === undefined ? "marker" : "indented",
      source: isLazy ? "" : readSource(),
      text: (text) => (exportType.text ? exportType.text(text) : text),
      inLink: this.output.inLink,
      syntax,
      split(limit) {
        const tag = asTag("split");
        if (body) return [partOf(body, readSource())];
        return splitArguments(tag.arguments, limit, syntax!).map((part) =>
          partOf(part, part.written),
        );
      },
      readTag: () =>
        writtenTagOf(asTag("readTag"), (part, inLink) => this.exportPart(part, inLink)),
    };
    // The source of a block body may have to be put together from its lines, and few plugins ask.
    return isLazy ? Object.defineProperty(context, "source", { get: readSource }) : context;
  }

  private exportPart(part: Part, inLink: boolean): T {
    return this.export((output) => writePart(part, output), inLink);
  }

  private export(write: (output: Output) => void, inLink: boolean): T {
    const { node, output: outer } = this;
    const target = startExport(this.options);
    const rules = rulesFor(target, this.options);
    const writer = guarded(target.writer, rules, outer.writer);
    const keepsLines = node.type === "marker" || (outer.keepsLines && node.form === "inline");
    const { document, footnotes } = outer;
    write({
      writer,
      rules,
      document,
      footnotes,
      inLink: outer.inLink || inLink,
      keepsLines,
      tracker: undefined,
    });
    closeRawElements(writer);
    return target.finish();
  }
}

/** The rules by which each plugin is called, and what it returns is added to `target`. */
function rulesFor<T>(target: Export<T>, options: ResolvedOptions<T>): Rules {
  const { plugins, exportType, settings } = options;
  return {
    settings,
    writeTag(node, output) {
      const plugin = plugins.get(node.name)!;
      const use = new Use(node as Tag | Marker, output, options);
      const result = plugin(
        use.args,
        plugin.tag ? null : use.content(),
        (tag, attributes) => exportType.mapper(tag, attributes),
        (parts) => exportType.join(parts),
        use.context(plugin.tag !== undefined),
      );
      if (result === undefined || result instanceof Promise) {
        const returned = result === undefined ? "nothing" : "a promise";
        throw new TypeError(
          `The plugin "${node.name}" returned ${returned}: return its output or null`,
        );
      }
      if (result !== null) target.add(result);
    },
  };
}

export const exporterOf =
  <T, Result>(options: ResolvedOptions<T, Result>) =>
  (reading: Reading): Result => {
    const target = startExport(options);
    writeDocument(reading, target.writer, rulesFor(target, options));
    return options.exportType.postprocess(target.finish());
  };

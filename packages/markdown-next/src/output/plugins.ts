import type { Block, Inline, PluginUse } from "../tree";
import type { ContentPart, PluginContext } from "../types";
import { writeBlocks } from "./blocks";
import { writeInlines } from "./inlines";
import type { Output } from "./output";
import { splitArguments } from "./split-arguments";

function exportContent<T>(use: PluginUse, parent: Output<T>, inLink = false): T {
  const writer = parent.writer.branch();
  const output = {
    ...parent,
    writer,
    inLink: parent.inLink || inLink,
    keepsLines: use.form === "indented" || (parent.keepsLines && use.form === "inline"),
  };
  if (use.form === "raw") writer.text(use.source);
  else if (use.form === "block") writeBlocks(use.content as Block[], output);
  else writeInlines((use.content ?? []) as Inline[], output);
  return writer.finish();
}

function splitContent<T>(use: PluginUse, limit: number, output: Output<T>): ContentPart<T>[] {
  const partOf = (part: PluginUse): ContentPart<T> => ({
    source: part.source,
    export: (place) => exportContent(part, output, place?.inLink),
  });
  if (use.form !== "inline") return [partOf(use)];
  return splitArguments(use.content as Inline[], use.args, limit).map(({ inlines, source }) =>
    partOf({ ...use, content: inlines, source }),
  );
}

/** Calls a plugin, and writes what it returns. */
export function writePlugin<T>(use: PluginUse, output: Output<T>): void {
  const { plugins, exportType, settings } = output.options;
  const plugin = plugins.get(use.name)!;
  const context: PluginContext<T> = {
    form: use.form,
    source: use.source,
    text: (text) => (exportType.text ? exportType.text(text) : text),
    inLink: output.inLink,
    syntax: settings.tags?.syntax,
    split(limit) {
      if (plugin.tag) return splitContent(use, limit, output);
      // Its content is exported already, and a second time would double the work at each level.
      throw new TypeError(`The plugin "${use.name}" needs a tag property to use context.split`);
    },
  };
  const content = plugin.tag || use.form === "marker" ? null : exportContent(use, output);
  const result = plugin(
    use.args,
    content,
    (tag, attributes) => exportType.mapper(tag, attributes),
    (parts) => exportType.join(parts),
    context,
  );
  if (result === undefined || result instanceof Promise) {
    const returned = result === undefined ? "nothing" : "a promise";
    throw new TypeError(`The plugin "${use.name}" returned ${returned}: return its output or null`);
  }
  if (result !== null) output.writer.exported(result);
}

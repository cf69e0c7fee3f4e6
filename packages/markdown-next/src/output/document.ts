import type { ResolvedOptions } from "../options";
import type { Block } from "../tree";
import { writeBlocks } from "./blocks";
import { ElementWriter } from "./element-writer";
import { HtmlWriter, writesHtml } from "./html-writer";
import { writePlugin } from "./plugins";
import type { Writer } from "./writer";

/** One walk decides each dialect's elements. A writer makes a string of them, or anything else. */
export function exportDocument<T, Result>(
  blocks: Block[],
  options: ResolvedOptions<T, Result>,
): Result {
  const { exportType, settings } = options;
  const writer = writesHtml(exportType)
    ? (new HtmlWriter() as Writer<unknown> as Writer<T>)
    : new ElementWriter(exportType);
  const { dialect } = settings;
  writeBlocks(blocks, { writer, dialect, options, inLink: false, keepsLines: false, writePlugin });
  return exportType.postprocess(writer.finish());
}

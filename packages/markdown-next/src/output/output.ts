import type { Dialect } from "../dialects";
import type { ResolvedOptions } from "../options";
import type { PluginUse } from "../tree";
import type { Writer } from "./writer";

/** Where a part of the tree is being written, and by which rules. */
export interface Output<T> {
  writer: Writer<T>;
  dialect: Dialect;
  options: ResolvedOptions<T>;
  /** Links cannot nest, so one in here gives only its text. */
  inLink: boolean;
  /** Line breaks stay line feeds, whatever the dialect. */
  keepsLines: boolean;
  /** Plugins hold blocks and inlines, which hold plugins. This keeps the imports one way. */
  writePlugin(use: PluginUse, output: Output<T>): void;
}

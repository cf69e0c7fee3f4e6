import { getHeapStatistics } from "node:v8";
import type { DocumentKind, ResolvedConfig } from "@yume-dsl/language-service";
import { hasMoreNodesThan, resolveTreeOptions } from "@yume-dsl/markdown-next/internal";
import { createSyntax, escapeRegex } from "@yume-dsl/rich-text";
import { UserError } from "../errors";
import type { Document } from "../files/read";

/** A node, its diagnostic, and the second tree on which a fix is tried take less than this. */
const HEAP_BYTES_PER_NODE = 1500;

/** The engine's space for young objects, and the program itself. */
const RESERVED_BYTES = 80e6;

/** Each tag, divider and escape is a node, with a text before it. */
function hasMoreMarksThan(limit: number, text: string, { parseOptions }: ResolvedConfig): boolean {
  if (text.length <= limit) return false;
  const { tagPrefix, tagDivider, escapeChar, tagOpen } = createSyntax(parseOptions.syntax);
  const tokens = [tagPrefix, tagDivider, escapeChar];
  if (parseOptions.implicitInlineShorthand) tokens.push(tagOpen);
  const marks = new RegExp(tokens.map(escapeRegex).join("|"), "g");
  let left = limit;
  while (left >= 0 && marks.test(text)) left--;
  return left < 0;
}

/** Throws if linting a document could use up the heap, which would end the run for every other file. */
export function checkNodeCount(
  { name, text }: Document,
  kind: DocumentKind,
  config: ResolvedConfig,
): void {
  const limit = Math.max(
    10_000,
    Math.floor((getHeapStatistics().heap_size_limit - RESERVED_BYTES) / HEAP_BYTES_PER_NODE),
  );
  const isTooLarge =
    kind === "yume"
      ? hasMoreMarksThan(limit, text, config)
      : text.length > limit &&
        hasMoreNodesThan(limit, text, resolveTreeOptions(config.treeOptions));
  if (!isTooLarge) return;
  throw new UserError(
    `cannot lint ${name}: it has more than ${limit.toLocaleString("en")} nodes, the most that fit in this heap; split the file, or raise --max-old-space-size in NODE_OPTIONS`,
  );
}

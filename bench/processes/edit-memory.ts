import * as richText from "@yume-dsl/rich-text";
import { dense } from "../inputs/documents";
import { handlersOf } from "../inputs/handlers";

let source = dense(2_000_000);
const session = richText.createIncrementalSession(source, { handlers: handlersOf(richText) });
const heap: Record<number, number> = {};

for (let count = 1; count <= 10_000; count++) {
  const at = source.indexOf("\n\n", (count * 104_729) % (source.length - 1000)) + 1;
  source = `${source.slice(0, at)}\n${source.slice(at)}`;
  const { doc } = session.applyEdit({ startOffset: at, oldEndOffset: at, newText: "\n" }, source);
  if (count % 500 === 0) doc.tree.at(-1);
  if (![500, 5000, 10_000].includes(count)) continue;
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  heap[count] = heapUsed + arrayBuffers;
}
console.log(JSON.stringify(heap));

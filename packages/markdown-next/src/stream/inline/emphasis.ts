import { type DelimiterRun, heightOf, type Item, settle, typeOf } from "../../inline/emphasis";
import type { InlineReader } from "../../inline/reader";
import { frontierOf } from "./holding";

/** As in `2*3` and `f(x)*g(x)`. */
const isOperator = ({ source }: InlineReader, { start, canClose }: DelimiterRun): boolean =>
  canClose && /[A-Za-z\d)\]]/.test(source[start - 1]);

/** Closes each opener where the text stops. One with nothing after it is left out. */
export function closeEmphasis(reader: InlineReader, folded: Item[], openers: DelimiterRun[]): void {
  const end = reader.source.length;
  for (const opener of openers.reverse()) {
    if (isOperator(reader, opener)) continue;
    while (opener.unused > 0) {
      const children = settle(folded, opener.contentIndex);
      if (heightOf(children) >= reader.room) return;
      const used = Math.min(2, opener.unused);
      const contentStart = opener.unusedStart + opener.unused;
      const start = contentStart - used;
      const node = {
        type: typeOf(opener, used),
        start,
        end,
        contentStart,
        contentEnd: end,
        children,
      };
      opener.unused -= used;
      folded.length = opener.contentIndex;
      if (children.length > 0) folded.push(node);
      frontierOf(reader).pending.add(node);
    }
  }
}

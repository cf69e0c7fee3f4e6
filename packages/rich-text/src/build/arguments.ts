import type { TagForm } from "@yume-dsl/syntax";
import { Mark, type Tape } from "../scan/tape";
import type { FoundArguments } from "../types/finder";

export const formNameOf = (head: Mark): TagForm =>
  head === Mark.RawHead ? "raw" : head === Mark.BlockHead ? "block" : "inline";

/** Describes the arguments of the tag that a tape begins with. Bodies are left out. */
export function buildArguments(tape: Tape): FoundArguments {
  const outermost: FoundArguments["parts"] = [];
  const open: { tag: FoundArguments; outerParts: FoundArguments["parts"] }[] = [];
  let parts = outermost;
  for (let record = 0; record < tape.length; record++) {
    const kind = tape.kind(record);
    const start = tape.start(record);
    const end = tape.end(record);
    if (kind >= Mark.InlineHead) {
      const { name, handler } = tape.tag(record);
      const tag: FoundArguments = {
        kind: "tag",
        name,
        form: formNameOf(kind),
        start,
        end,
        argumentsStart: end,
        argumentsEnd: end,
        parts: [],
      };
      open.push({ tag, outerParts: parts });
      if (!handler && record > 0) continue;
      parts.push(tag);
      parts = tag.parts;
    } else if (kind === Mark.Body || kind === Mark.Close) {
      const { tag, outerParts } = kind === Mark.Body ? open[open.length - 1] : open.pop()!;
      if (kind === Mark.Body || tag.form === "inline") {
        tag.argumentsEnd = start;
        tag.end = end;
      }
      parts = kind === Mark.Body ? [] : outerParts;
    } else if (kind !== Mark.TextBreak) {
      parts.push({ kind: kind === Mark.Escape ? "escape" : "divider", start, end });
    }
  }
  return outermost[0] as FoundArguments;
}

import type { Inline } from "../tree";

/** One argument of an inline tag, parsed and as written. */
export interface Argument {
  inlines: Inline[];
  source: string;
}

/** Takes the white space from one end of a list of inlines. */
function trim(inlines: Inline[], end: "start" | "end"): void {
  const keeps = (inline: Inline): boolean =>
    typeof inline === "string" ? inline.trim() !== "" : inline.type !== "softBreak";
  if (end === "start") {
    const first = inlines.findIndex(keeps);
    inlines.splice(0, first === -1 ? inlines.length : first);
  } else {
    inlines.length = inlines.findLastIndex(keeps) + 1;
  }
  const at = end === "start" ? 0 : inlines.length - 1;
  const edge = inlines[at];
  if (typeof edge === "string") inlines[at] = end === "start" ? edge.trimStart() : edge.trimEnd();
}

/** Cuts arguments into at most `limit` parts, without the white space around each cut. */
export function splitArguments(inlines: Inline[], source: string, limit: number): Argument[] {
  let part: Argument = { inlines: [], source };
  const parts = [part];
  let start = 0;
  for (const inline of inlines) {
    if (typeof inline === "string" || inline.type !== "divider" || parts.length >= limit) {
      part.inlines.push(inline);
      continue;
    }
    part.source = source.slice(start, inline.offset).trimEnd();
    trim(part.inlines, "end");
    start = inline.offset + inline.text.length;
    parts.push((part = { inlines: [], source: source.slice(start) }));
  }
  for (const later of parts.slice(1)) {
    later.source = later.source.trimStart();
    trim(later.inlines, "start");
  }
  return parts;
}

import type { SourceSpan, StructuralNode } from "@yume-dsl/rich-text";
import { closest, distance } from "fastest-levenshtein";
import type { LintRule } from "../types";
import { readingOf } from "./reading";
import { headOf, shortName } from "./wording";

/** Up to this many edits, the nearest name is probably the one that was meant. */
const LIKELY_TYPO = 2;

function suggest(name: string, known: string[]): string {
  if (known.length === 0) return "No tags are registered.";
  const folded = known.map((each) => each.toLowerCase());
  const nearest = closest(name.toLowerCase(), folded);
  const quoted = `\`${known[folded.indexOf(nearest)]}\``;
  return distance(name.toLowerCase(), nearest) <= LIKELY_TYPO
    ? `Did you mean ${quoted}?`
    : `The nearest known name is ${quoted}.`;
}

/** Finds names that have no handler, and offers the nearest that has. It needs `handlers`. */
export const noUnknownTagRule: LintRule = {
  id: "no-unknown-tag",
  severity: "error",
  check(ctx) {
    const reading = readingOf(ctx);
    const { options, syntax, mistakes } = reading;
    if (!options.handlers) return;
    const known = Object.keys(options.handlers).filter((name) => reading.knows(name));
    const messages = new Map<string, string>();

    const check = (name: string, tag: SourceSpan, node?: StructuralNode): void => {
      if (reading.knows(name) || mistakes.isMeantAsRaw(tag)) return;
      const shown = shortName(name);
      if (!messages.has(shown)) {
        messages.set(shown, `Unknown tag \`${headOf(name, syntax)}\`. ${suggest(shown, known)}`);
      }
      const start = reading.indexOf(tag.start);
      const headLength = syntax.tagPrefix.length + name.length + syntax.tagOpen.length;
      const span = reading.spanOf(start, start + headLength);
      ctx.report({ message: messages.get(shown)!, span, ...(node && { node }) });
    };

    ctx.walk(ctx.tree, (node) => {
      if (node.type === "inline") check(node.tag, node.position!, node);
    });
    // With a body, an unknown tag is text and has no node.
    for (const { code, tag } of reading.problems) {
      if (code === "FORM_NOT_ACCEPTED") check(tag!.name, tag!.span);
    }
  },
};

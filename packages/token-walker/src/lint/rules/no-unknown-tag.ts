import type { SourceSpan, StructuralNode } from "@yume-dsl/rich-text";
import { nearestName } from "../nearest-name";
import type { LintRule } from "../types";
import { factsOf } from "./facts";
import { headOf, shortName } from "./wording";

function suggest(name: string, known: string[]): string {
  if (known.length === 0) return "No tags are registered.";
  const nearest = nearestName(name, known);
  return nearest ? `Did you mean \`${nearest}\`?` : "Register it, or correct its name.";
}

/** Finds names that have no handler, and offers a near one that has. It needs `handlers`. */
export const noUnknownTagRule: LintRule = {
  id: "no-unknown-tag",
  severity: "error",
  description: "A tag's name is not registered.",
  help: "Correct the name, or register the tag.",
  check(ctx) {
    const facts = factsOf(ctx);
    const { options, syntax, mistakes } = facts;
    if (!options.handlers) return;
    const known = Object.keys(options.handlers).filter((name) => facts.knows(name));
    const messages = new Map<string, string>();

    const check = (name: string, tag: SourceSpan, node?: StructuralNode): void => {
      if (facts.knows(name) || mistakes.isMeantAsRaw(tag)) return;
      const shown = shortName(name);
      if (!messages.has(shown)) {
        messages.set(shown, `Unknown tag \`${headOf(name, syntax)}\`. ${suggest(shown, known)}`);
      }
      const start = facts.indexOf(tag.start);
      const headLength = syntax.tagPrefix.length + name.length + syntax.tagOpen.length;
      const span = facts.spanOf(start, start + headLength);
      ctx.report({ message: messages.get(shown)!, span, ...(node && { node }) });
    };

    if (ctx.hostProblems) {
      for (const { code, span } of ctx.hostProblems) {
        if (code !== "UNKNOWN_TAG") continue;
        const head = ctx.source.slice(facts.indexOf(span.start), facts.indexOf(span.end));
        check(head.slice(syntax.tagPrefix.length, -syntax.tagOpen.length), span);
      }
      return;
    }
    ctx.walk(ctx.tree, (node) => {
      if (node.type === "inline") check(node.tag, node.position!, node);
    });
    // With a body, an unknown tag is text and has no node.
    for (const { code, tag } of facts.problems) {
      if (code === "FORM_NOT_ACCEPTED") check(tag!.name, tag!.span);
    }
  },
};

import type { SourceSpan, StructuralNode } from "@yume-dsl/rich-text";
import { nearestName } from "../nearest-name";
import type { LintRule, ReportInfo } from "../types";
import { factsOf } from "./facts";
import { headOf, shortName } from "./wording";

function advise(nearest: string | undefined, known: string[]): string {
  if (known.length === 0) return "No tags are registered.";
  return nearest ? `Did you mean \`${nearest}\`?` : "Register it, or correct its name.";
}

/**
 * Reports tag names that have no handler, and suggests a similar name that has one. The rule needs
 * `handlers` in `parseOptions`.
 */
export const noUnknownTagRule: LintRule = {
  id: "no-unknown-tag",
  severity: "error",
  description: "A tag's name is not registered.",
  help: "Correct the name, or register the tag.",
  check(ctx) {
    const facts = factsOf(ctx);
    const { options, syntax, tagErrors } = facts;
    if (!options.handlers) return;
    const known = Object.keys(options.handlers).filter((name) => facts.knows(name));
    const verdicts = new Map<string, { message: string; nearest: string | undefined }>();

    const check = (name: string, tag: SourceSpan, node?: StructuralNode): void => {
      if (facts.knows(name) || tagErrors.isMeantAsRaw(tag)) return;
      const shown = shortName(name);
      if (!verdicts.has(shown)) {
        const nearest = nearestName(shown, known);
        const message = `Unknown tag \`${headOf(name, syntax)}\`. ${advise(nearest, known)}`;
        verdicts.set(shown, { message, nearest });
      }
      const { message, nearest } = verdicts.get(shown)!;
      const start = facts.indexOf(tag.start);
      const headLength = syntax.tagPrefix.length + name.length + syntax.tagOpen.length;
      const span = facts.spanOf(start, start + headLength);
      const info: ReportInfo = { message, span };
      if (node) info.node = node;
      if (nearest) {
        const edits = [{ span, newText: syntax.tagPrefix + nearest + syntax.tagOpen }];
        info.suggestions = [{ description: `Change to ${nearest}`, edits }];
      }
      ctx.report(info);
    };

    if (ctx.hostProblems) {
      for (const { code, message, span } of ctx.hostProblems) {
        if (code !== "UNKNOWN_TAG") continue;
        const head = ctx.source.slice(facts.indexOf(span.start), facts.indexOf(span.end));
        // A host may have other spellings of a tag.
        if (!head.startsWith(syntax.tagPrefix) || !head.endsWith(syntax.tagOpen))
          ctx.report({ message, span });
        else check(head.slice(syntax.tagPrefix.length, -syntax.tagOpen.length), span);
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

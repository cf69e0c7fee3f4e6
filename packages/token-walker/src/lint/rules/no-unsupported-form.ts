import type { LintRule } from "../types";
import { factsOf } from "./facts";
import { exampleOf, shortName } from "./wording";

/**
 * Reports tags that are written in a form that they do not support, and shows the supported forms.
 * The rule needs `handlers` in `parseOptions`.
 */
export const noUnsupportedFormRule: LintRule = {
  id: "no-unsupported-form",
  severity: "error",
  description: "A tag is written in a form that it does not support.",
  help: "Write the tag in one of the forms that the message names.",
  check(ctx) {
    for (const { code, message, span } of ctx.hostProblems ?? []) {
      if (code === "FORM_NOT_ACCEPTED") ctx.report({ message, span });
    }
    const facts = factsOf(ctx);
    for (const { code, span, tag } of facts.problems) {
      if (code !== "FORM_NOT_ACCEPTED" || facts.tagErrors.isMeantAsRaw(span)) continue;
      const { name, form, acceptedForms } = tag!;
      if (!facts.knows(name)) continue;
      const examples = acceptedForms.map((each) => exampleOf(name, each, facts.syntax));
      const message =
        examples.length > 0
          ? `\`${shortName(name)}\` has no ${form} form. Write ${examples.join(" or ")}.`
          : `No form of \`${shortName(name)}\` is allowed here. Remove the tag.`;
      ctx.report({ message, span });
    }
  },
};

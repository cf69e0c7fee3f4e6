import { closerOf, openerOf } from "@yume-dsl/rich-text";
import type { Diagnostic, Tags } from "../../core/context";

export function describeTagProblem(diagnostic: Diagnostic, { finder, shapes }: Tags): string {
  const { syntax } = finder;
  const { code, name = "", awaited = "inline", written } = diagnostic;
  const hasLateEnd = diagnostic.closer !== undefined;
  const head = `\`${written?.head ?? syntax.tagPrefix + name + syntax.tagOpen}\``;
  const end = `\`${written?.end ?? closerOf(awaited, syntax)}\``;
  switch (code) {
    case "UNKNOWN_TAG":
      return `Unknown tag: ${head} is not registered.`;
    case "FULL_WIDTH_BRACKET":
      return `Full-width parenthesis: write ${head} and \`${openerOf(awaited, syntax)}\` with ASCII ones.`;
    case "TAG_IN_PLAIN_TEXT":
      return `Tag in plain text: move ${head} out of the title or ruby text.`;
    case "FORM_NOT_ACCEPTED": {
      const summary = `Form not accepted: ${head} can only be ${shapes.get(name)!.forms.join(" or ")}.`;
      const opener = openerOf(diagnostic.form!, syntax);
      return diagnostic.form === "inline" || written
        ? summary
        : `${summary} If \`${opener}\` is meant as text, write \`${syntax.escapeChar}${opener}\`.`;
    }
    case "REQUIRED_ATTRIBUTE":
      return `Required attribute: ${head} needs a valid \`${diagnostic.attribute}\`.`;
    case "INVALID_OPENER":
      return `Invalid opener: check the brackets, quotes and attributes of ${head}.`;
    case "UNEXPECTED_CLOSE":
      return `Unexpected close tag: ${end} closes nothing.`;
    case "BLOCK_MISPLACED":
      return `Block tag in a line: move ${head} to the start of a line of its own.`;
    case "INLINE_NOT_CLOSED":
      return hasLateEnd
        ? `Inline tag not closed: move ${end} into the paragraph, heading or cell of ${head}.`
        : `Inline tag not closed: add ${end} after the ${written ? "content" : "arguments"} of ${head}.`;
    default: {
      const summary = code === "RAW_NOT_CLOSED" ? "Raw block not closed" : "Block tag not closed";
      return hasLateEnd
        ? `${summary}: move ${head} and ${end} to lines of their own with the same indentation, and keep everything between them in the same list item or blockquote, if any.`
        : `${summary}: add ${end} on a line of its own after the body of ${head}.`;
    }
  }
}

import { closerOf, openerOf, type RejectedTag, type SyntaxConfig } from "@yume-dsl/rich-text";
import type { LooseCloser } from "./loose-closers";
import type { TagError } from "./tag-errors";
import { headOf, shortName } from "./wording";

function describeStrayCloser({ form }: LooseCloser, syntax: SyntaxConfig): string {
  return `\`${closerOf(form, syntax)}\` closes nothing. Remove it, or open a ${form} tag above it with \`${headOf("name", syntax)}…${openerOf(form, syntax)}\`.`;
}

function describeArguments(tag: RejectedTag, { closer }: TagError, syntax: SyntaxConfig): string {
  const start = `The arguments of \`${headOf(tag.name, syntax)}\` never end.`;
  if (closer) {
    return `${start} End them with \`${openerOf(closer.form, syntax)}\`, to match the \`${closerOf(closer.form, syntax)}\` on line ${closer.span.start.line}.`;
  }
  const [form = "inline"] = tag.acceptedForms;
  return form === "inline"
    ? `${start} Add \`${syntax.endTag}\` after them.`
    : `${start} Add \`${openerOf(form, syntax)}\` after them, and \`${closerOf(form, syntax)}\` on a line of its own after the body.`;
}

function describeBody(tag: RejectedTag, tagError: TagError, syntax: SyntaxConfig): string {
  const { closer, strayEnd } = tagError;
  const [opener, wanted] = [openerOf(tag.form!, syntax), closerOf(tag.form!, syntax)];
  const subject = `\`${headOf(tag.name, syntax)}…${opener}\``;
  if (strayEnd) {
    return `\`${opener}\` starts a body here, so \`${syntax.endTag}\` does not end the tag. To keep it as text, write \`${syntax.escapeChar}${opener}\`.`;
  }
  if (!closer) return `${subject} is never closed. Add \`${wanted}\` on a line of its own.`;
  const { line } = closer.span.start;
  if (closer.form !== tag.form) {
    return `${subject} is closed by \`${wanted}\`. Write that in place of \`${closerOf(closer.form, syntax)}\` on line ${line}.`;
  }
  return closer.startsLine && closer.endsLine
    ? `\`${wanted}\` must be alone on its line to close ${subject}. Remove the spaces around it.`
    : `${subject} is not closed. Put the \`${wanted}\` of line ${line} on a line of its own.`;
}

/** Says what is wrong, and what to type. */
export function describeTagError(tagError: TagError, syntax: SyntaxConfig): string {
  const { problem, closer } = tagError;
  if (!problem) return describeStrayCloser(closer!, syntax);
  const { code, tag } = problem;
  if (!tag) {
    return `\`${syntax.endTag}\` closes nothing. Open a tag before it with \`${headOf("name", syntax)}\`, or write \`${syntax.escapeChar}${syntax.endTag}\` to show it.`;
  }
  if (problem.fullWidth) {
    return `Full-width parenthesis: write \`${headOf(tag.name, syntax)}\` and \`${openerOf(tag.form ?? "inline", syntax)}\` with ASCII ones.`;
  }
  if (code === "DEPTH_LIMIT") {
    return `\`${headOf(tag.name, syntax)}\` is nested deeper than the parser's limit, so it stays text. Remove some of the tags around it.`;
  }
  if (code === "SHORTHAND_NOT_CLOSED" || code === "SHORTHAND_CUT_SHORT") {
    return `The arguments of \`${shortName(tag.name)}${syntax.tagOpen}\` never end. Add \`${syntax.tagClose}\` after them, or write \`${syntax.escapeChar}${syntax.tagOpen}\` if it is not a tag.`;
  }
  return (tag.form ? describeBody : describeArguments)(tag, tagError, syntax);
}

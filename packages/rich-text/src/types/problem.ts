import type { TagForm } from "@yume-dsl/syntax";
import type { ErrorCode } from "./options";
import type { SourceSpan } from "./position";

/**
 * The parser's errors, and three mistakes that it keeps as text without reporting them.
 * - `ARGUMENTS_NOT_CLOSED`: as `INLINE_NOT_CLOSED`, for a tag that has no inline form.
 * - `SHORTHAND_CUT_SHORT`: a shorthand that was still open when the tag around it ended.
 * - `FORM_NOT_ACCEPTED`: a whole tag, in a form that its name does not have.
 */
export type ProblemCode =
  ErrorCode | "ARGUMENTS_NOT_CLOSED" | "SHORTHAND_CUT_SHORT" | "FORM_NOT_ACCEPTED";

/** A tag that the parser has made text of. */
export interface RejectedTag {
  name: string;
  /** All that became text: its head, its head and arguments, or the whole tag. */
  span: SourceSpan;
  /** The form it was written in, unless its arguments never end. */
  form: TagForm | undefined;
  /** The forms that the options accept for this name. */
  acceptedForms: TagForm[];
}

/** A mistake in a document, as `findProblems` gives it. */
export interface SourceProblem {
  code: ProblemCode;
  /** Where it is. For a parse error, this is what its snippet marks. */
  span: SourceSpan;
  /** The tag that it broke. A stray end tag has none. */
  tag: RejectedTag | undefined;
}

import type { TagForm } from "@yume-dsl/syntax";
import type { ErrorCode } from "./options";
import type { SourceSpan } from "./position";

/**
 * The parser's error codes, and three codes for markup that the parser keeps as plain text without
 * reporting an error.
 * - `ARGUMENTS_NOT_CLOSED`: like `INLINE_NOT_CLOSED`, but for a tag that has no inline form.
 * - `SHORTHAND_CUT_SHORT`: a shorthand tag was still open when the tag around it ended.
 * - `FORM_NOT_ACCEPTED`: a complete tag is written in a form that the tag does not support.
 */
export type ProblemCode =
  ErrorCode | "ARGUMENTS_NOT_CLOSED" | "SHORTHAND_CUT_SHORT" | "FORM_NOT_ACCEPTED";

/** A tag that the parser has kept as plain text. */
export interface RejectedTag {
  name: string;
  /**
   * The source that became plain text: the tag's head (such as `$$bold(`), its head and arguments,
   * or the whole tag.
   */
  span: SourceSpan;
  /** The form in which the tag was written, or `undefined` if its arguments never end. */
  form: TagForm | undefined;
  /** The forms that the parser options accept for this tag name. */
  acceptedForms: TagForm[];
}

/** An error in a document, as returned by `findProblems`. */
export interface SourceProblem {
  code: ProblemCode;
  /** The location of the error. For a parse error, this is the text that its snippet marks. */
  span: SourceSpan;
  /** The tag that the error broke. It is `undefined` for a stray end tag. */
  tag: RejectedTag | undefined;
}

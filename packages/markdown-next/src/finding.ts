import type { TagForm } from "@yume-dsl/rich-text";
import type { ProblemCode } from "./tree/mdast";
import type { Range } from "./tree/nodes";

/** A problem as offsets into the document. */
export interface Finding extends Range {
  code: ProblemCode;
  name?: string;
  /** The form that a tag was written in. */
  form?: TagForm;
  /** The form of the end that an opener lacks, or that of a stray end. */
  awaited?: TagForm;
  closer?: Range;
}

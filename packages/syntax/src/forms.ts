import type { SyntaxInput } from "./config";

/** The three forms in which a tag can be written. */
export type TagForm = "inline" | "raw" | "block";

/** The list of all three tag forms. */
export const TAG_FORMS: readonly TagForm[] = ["inline", "raw", "block"];

/**
 * Returns the delimiter that ends a tag's arguments in the given form. In the inline form, this
 * delimiter also ends the tag.
 */
export const openerOf = (form: TagForm, syntax: SyntaxInput): string =>
  form === "inline" ? syntax.endTag : form === "raw" ? syntax.rawOpen : syntax.blockOpen;

/** Returns the delimiter that ends a tag in the given form. */
export const closerOf = (form: TagForm, syntax: SyntaxInput): string =>
  form === "inline" ? syntax.endTag : form === "raw" ? syntax.rawClose : syntax.blockClose;

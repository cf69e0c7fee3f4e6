import type { SyntaxInput } from "./config";

/** The three ways to write a tag. */
export type TagForm = "inline" | "raw" | "block";

/** Every form. */
export const TAG_FORMS: readonly TagForm[] = ["inline", "raw", "block"];

/** The delimiter that ends the arguments of a tag in one form. An inline tag ends there too. */
export const openerOf = (form: TagForm, syntax: SyntaxInput): string =>
  form === "inline" ? syntax.endTag : form === "raw" ? syntax.rawOpen : syntax.blockOpen;

/** The delimiter that ends a tag in one form. */
export const closerOf = (form: TagForm, syntax: SyntaxInput): string =>
  form === "inline" ? syntax.endTag : form === "raw" ? syntax.rawClose : syntax.blockClose;

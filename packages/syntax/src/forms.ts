import type { SyntaxInput } from "./config";

type Form = "inline" | "raw" | "block";

/** The token that ends the arguments of a tag in one form. An inline tag ends there too. */
export const openerOf = (form: Form, syntax: SyntaxInput): string =>
  form === "inline" ? syntax.endTag : form === "raw" ? syntax.rawOpen : syntax.blockOpen;

/** The token that ends a tag in one form. */
export const closerOf = (form: Form, syntax: SyntaxInput): string =>
  form === "inline" ? syntax.endTag : form === "raw" ? syntax.rawClose : syntax.blockClose;

import { closerOf, openerOf, type SyntaxConfig, type TagForm } from "@yume-dsl/rich-text";

const MAX_NAME_LENGTH = 40;

/** A name from a document may be of any length, and a message must not be. */
export const shortName = (name: string): string =>
  name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name;

export const headOf = (name: string, syntax: SyntaxConfig): string =>
  syntax.tagPrefix + shortName(name) + syntax.tagOpen;

/** A tag as an author would type it in one form. */
export function exampleOf(name: string, form: TagForm, syntax: SyntaxConfig): string {
  const end =
    form === "inline" ? syntax.endTag : `${openerOf(form, syntax)} … ${closerOf(form, syntax)}`;
  return `\`${headOf(name, syntax)}…${end}\``;
}

export {
  createEasySyntax,
  createSyntax,
  DEFAULT_SYNTAX,
  isSameSyntax,
  resolveSyntax,
  type SyntaxConfig,
  type SyntaxInput,
} from "./config";
export { escapableIn, escapeRegex, escapeText, unescapeRawBody, type TextPlace } from "./escape";
export { closerOf, openerOf, TAG_FORMS, type TagForm } from "./forms";
export { inFullWidth } from "./full-width";
export { createTagNameConfig, DEFAULT_TAG_NAME, type TagNameConfig } from "./tag-name";

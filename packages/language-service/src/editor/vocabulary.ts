import type { TagDefinition } from "@yume-dsl/render";
import {
  closerOf,
  createTagFinder,
  createTagNameConfig,
  openerOf,
  parseStructural,
  type StructuralParseOptions,
  type SyntaxConfig,
  type TagFinder,
  type TagForm,
  type TokenDraft,
} from "@yume-dsl/rich-text";
import type { ResolvedConfig } from "../config/resolved";
import type { DocumentKind } from "../lint/lint-document";
import { languageOf } from "../markdown/language";

const FORMS: readonly TagForm[] = ["inline", "block", "raw"];

/** What an author can write under one config, in one kind of document. */
export interface Vocabulary {
  syntax: SyntaxConfig;
  /** Finds arguments that are still open, whichever form their tag may turn out to have. */
  finder: TagFinder;
  isTagChar(character: string): boolean;
  /** Each has just the forms that are accepted, and at least one. */
  tags: ReadonlyMap<string, TagDefinition>;
  /** Whether any tag has attributes, or a param with a list of values. */
  hasValues: boolean;
  /** Whether tags may be written as directives or as XML. */
  hasSpellings: boolean;
}

/** The parser knows what its options leave of a tag, so it is shown each form. */
function acceptedForms(
  name: string,
  options: StructuralParseOptions,
  syntax: SyntaxConfig,
): TagForm[] {
  return FORMS.filter((form) => {
    const body = form === "inline" ? "" : `\n\n${closerOf(form, syntax)}`;
    const sample = `${syntax.tagPrefix}${name}${syntax.tagOpen} ${openerOf(form, syntax)}${body}`;
    return parseStructural(sample, options)[0].type === form;
  });
}

function createVocabulary(config: ResolvedConfig, kind: DocumentKind): Vocabulary {
  const { parseOptions, treeOptions } = config;
  const { handlers = {} } = parseOptions;
  // Markdown takes none of the parser's other options.
  const options: StructuralParseOptions =
    kind === "yume" ? parseOptions : { handlers, syntax: treeOptions.syntax };
  const inline = (): TokenDraft => ({ type: "text", value: "" });
  const anyForm = Object.entries(handlers).map(([name, handler]) => [name, { inline, ...handler }]);
  const finder = createTagFinder({ ...options, handlers: Object.fromEntries(anyForm) });
  const { syntax } = finder;
  const tags = new Map<string, TagDefinition>();
  for (const [name, tag] of Object.entries(treeOptions.tags)) {
    const forms = acceptedForms(name, options, syntax).filter((form) => tag.forms.includes(form));
    if (Object.hasOwn(handlers, name) && forms.length > 0) tags.set(name, { ...tag, forms });
  }
  const hasValues = [...tags.values()].some(
    ({ paramSchema = {}, attributes }) =>
      attributes ?? Object.values(paramSchema).some((schema) => schema?.values),
  );
  const hasSpellings =
    kind === "markdown" && languageOf(config).settings.features.some(({ spelling }) => spelling);
  const { isTagChar } = createTagNameConfig(options.tagName);
  return { syntax, finder, isTagChar, tags, hasValues, hasSpellings };
}

const known = {
  yume: new WeakMap<ResolvedConfig, Vocabulary>(),
  markdown: new WeakMap<ResolvedConfig, Vocabulary>(),
};

export function vocabularyOf(config: ResolvedConfig, kind: DocumentKind): Vocabulary {
  if (!known[kind].has(config)) known[kind].set(config, createVocabulary(config, kind));
  return known[kind].get(config)!;
}

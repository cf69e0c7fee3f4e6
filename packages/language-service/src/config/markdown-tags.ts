import { resolveTags, standardTags, type TagDefinition, type TagOverrides } from "@yume-dsl/render";
import { TAG_FORMS, type TagForm, type TagHandler } from "@yume-dsl/rich-text";
import type { YumeConfig } from "./define";

/** Whoever uses the parser alone has no standard tags, and lint must not accept them. */
export const overridesOf = ({ tags, handlers }: YumeConfig): TagOverrides | undefined =>
  handlers && !tags
    ? Object.fromEntries(Object.keys(standardTags).map((name) => [name, false]))
    : tags;

function tagOfHandler(handler: TagHandler, namesake: TagDefinition | undefined): TagDefinition {
  const own = TAG_FORMS.filter((form) => handler[form]);
  const forms: TagForm[] = own.length > 0 ? own : ["inline"];
  if (namesake?.forms.join() === forms.join()) return namesake;
  return { ...(namesake ?? { render: ({ children }) => children }), forms };
}

/**
 * The tags of Markdown. A handler takes the parser's tokens, which Markdown has none of. So its name
 * stands for the tag of that name, or else for its content, as the type of a token does.
 */
export function markdownTagsOf(config: YumeConfig): TagOverrides | undefined {
  if (!config.handlers) return config.tags;
  const defined = new Map(Object.entries(resolveTags(config.tags)));
  const fromHandlers = Object.entries(config.handlers).map(([name, handler]) => [
    name,
    tagOfHandler(handler, defined.get(name)),
  ]);
  return { ...overridesOf(config), ...Object.fromEntries(fromHandlers) };
}

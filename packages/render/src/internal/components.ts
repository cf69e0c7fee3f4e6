// What the chat package shares with the components. It is not for users, and any release may change it.

export { attributesOf, elementNameOf } from "../components/attributes";
export { type Draft, elementDraft, textDraft, textOf, withChildren } from "../components/draft";
export { replacementOf } from "../components/markdown/author-elements";
export { hasGrownFrom } from "../components/markdown/feed";
export { type MarkdownInput, type ShownMarkdown, showMarkdown } from "../components/markdown/show";
export { sameFields } from "../components/same-fields";
export { type TagProp, tagPropOf } from "../components/tag-prop";
export type { View } from "../components/view";
export { COMMON_ENTITIES, decodersOf, entitiesBy } from "../markdown/entities";
export type { Tables } from "../markdown/options";

import { sharedByCopies } from "@yume-dsl/rich-text/internal";
import { element, type Description } from "./element";
import { defineTag } from "./define-tag";
import type { TagDefinition, TagUse } from "./definition";

/** An element of our own choosing that only holds the content, and so has nothing to be checked. */
export interface Wrapper {
  name: string;
  className: string | undefined;
}

/** A renderer may be given the standard tags of another copy of this package. */
const known = sharedByCopies("yume-dsl tags 1", {
  wrappers: new WeakMap<TagDefinition["render"], Wrapper & { tag: TagDefinition }>(),
  names: new WeakMap<object, string>(),
});

function asStandard<Tags extends Record<string, object>>(tags: Tags): Readonly<Tags> {
  for (const [name, tag] of Object.entries(tags)) known.names.set(tag, name);
  return Object.freeze(tags);
}

/** What `render` would describe, if the tag is a standard wrapper. Most tags in a document are. */
export function wrapperOf(tag: TagDefinition): Wrapper | undefined {
  const wrapper = known.wrappers.get(tag.render);
  if (!wrapper || wrapper.tag === tag) return wrapper;
  return (tag.attributes ?? tag.content ?? tag.childTags ?? tag.load) ? undefined : wrapper;
}

export function wrapper(
  description: string,
  name: string,
  className?: string,
): TagDefinition<never> {
  const render = ({ children }: Pick<TagUse, "children">): Description =>
    element(name, { class: className }, children);
  const tag = defineTag({ description, forms: ["inline"], render });
  known.wrappers.set(render, { name, className, tag });
  return tag;
}

const center = defineTag({
  description: "Centres its content.",
  forms: ["inline", "block"],
  display: "block",
  render: ({ children }) => element("div", { class: "yume-center" }, children),
});

/** The first word of a `lang` param. A second would be a class of the author's choosing. */
export const languageOf = (lang: string): string => lang.split(/\s/, 1)[0];

function codeBlock({ params, children }: TagUse<"lang" | "title">): Description {
  const language = languageOf(params.lang);
  return element(
    "pre",
    { class: "yume-code", "data-title": params.title || null },
    element("code", { class: language ? `language-${language}` : null }, children),
  );
}

const CODE_PARAMS = {
  lang: { description: "The language, such as ts." },
  title: { description: "A caption, such as a file's name." },
};

const code = defineTag({
  description: "Code, within a line or as a block.",
  forms: ["inline", "raw"],
  params: ["lang", "title"],
  paramSchema: CODE_PARAMS,
  inlineContent: "all",
  render: (use) => (use.form === "inline" ? element("code", null, use.children) : codeBlock(use)),
});

const rawCode = defineTag({
  description: "A block of code.",
  forms: ["raw"],
  params: ["lang", "title"],
  paramSchema: CODE_PARAMS,
  render: codeBlock,
});

/** Whether a tag is one of the standard ones for code. */
export function isCodeTag(tag: TagDefinition): boolean {
  const name = known.names.get(tag);
  return name === "code" || name === "raw-code";
}

const link = defineTag({
  description: "A link. With no text it shows its URL.",
  forms: ["inline"],
  params: ["url"],
  paramSchema: { url: { description: "The URL of the link." } },
  render: ({ params: { url }, children, empty }) =>
    url ? element("a", { href: url }, empty ? url : children) : children,
});

const image = defineTag({
  description: "An image. The content is its alt text.",
  forms: ["inline"],
  params: ["src"],
  paramSchema: { src: { description: "The URL of the image." } },
  render({ params: { src }, token, text }) {
    const alt = typeof token.alt === "string" ? token.alt : text();
    return src ? element("img", { class: "yume-image", src, alt }) : alt;
  },
});

const ruby = defineTag({
  description: "Text with its pronunciation above it.",
  forms: ["inline"],
  params: ["reading"],
  paramSchema: { reading: { description: "The pronunciation." } },
  inlineContent: "first",
  render: ({ params: { reading }, children }) =>
    reading ? element("ruby", null, children, element("rt", null, reading)) : children,
});

export const describeCallout = (
  kind: string,
  title: Description,
  content: Description,
): Description =>
  element(
    "div",
    { class: `yume-callout yume-${kind}`, role: "note" },
    element("div", { class: "yume-title" }, title),
    content,
  );

const callout = (description: string, kind: string, defaultTitle: string): TagDefinition<"title"> =>
  defineTag({
    description,
    forms: ["inline", "raw", "block"],
    params: ["title"],
    paramSchema: { title: { description: `The title of the box. Default: ${defaultTitle}.` } },
    inlineContent: "last",
    display: "block",
    render: ({ params, children }) => describeCallout(kind, params.title || defaultTitle, children),
  });

const collapse = defineTag({
  description: "Content that is hidden until the reader opens it.",
  forms: ["inline", "raw", "block"],
  params: ["title"],
  paramSchema: { title: { description: "The label to click. Default: Details." } },
  inlineContent: "last",
  display: "block",
  render: ({ params, children }) =>
    element(
      "details",
      { class: "yume-collapse" },
      element("summary", null, params.title || "Details"),
      children,
    ),
});

/** The tags that are available by default. */
export const standardTags = asStandard({
  bold: wrapper("Bold text.", "strong"),
  italic: wrapper("Italic text.", "em"),
  thin: wrapper("Text in a light weight.", "span", "yume-thin"),
  underline: wrapper("Underlined text.", "u"),
  strike: wrapper("Text that is struck out.", "s"),
  center,
  code,
  "raw-code": rawCode,
  link,
  image,
  ruby,
  info: callout("A box with a note.", "info", "Info"),
  warning: callout("A box with a warning.", "warning", "Warning"),
  collapse,
});

/** Whether a tag is a standard one, and so reads only its params and its content. */
export const isStandardTag = (tag: TagDefinition): boolean => known.names.has(tag);

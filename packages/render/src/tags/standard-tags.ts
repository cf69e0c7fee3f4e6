import { element, type Description } from "./element";
import { defineTag, type TagDefinition, type TagUse } from "./definition";

/** An element of our own choosing that only holds the content, and so has nothing to be checked. */
export interface Wrapper {
  name: string;
  className: string | undefined;
}

const wrappers = new Map<TagDefinition["render"], Wrapper>();

/** What `render` would describe, if the tag is a standard wrapper. Most tags in a document are. */
export const wrapperOf = (tag: TagDefinition): Wrapper | undefined => wrappers.get(tag.render);

function wrapper(name: string, className?: string): TagDefinition<never> {
  const render = ({ children }: Pick<TagUse, "children">): Description =>
    element(name, { class: className }, children);
  wrappers.set(render, { name, className });
  return defineTag({ forms: ["inline"], render });
}

const center = defineTag({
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

const code = defineTag({
  forms: ["inline", "raw"],
  params: ["lang", "title"],
  inlineContent: "all",
  render: (use) => (use.form === "inline" ? element("code", null, use.children) : codeBlock(use)),
});

const rawCode = defineTag({ forms: ["raw"], params: ["lang", "title"], render: codeBlock });

/** Whether a use of a tag is one of the standard blocks of code. */
export const isCodeBlock = (tag: TagDefinition, { form }: TagUse): boolean =>
  form === "raw" && (tag === code || tag === rawCode);

const link = defineTag({
  forms: ["inline"],
  params: ["url"],
  render: ({ params: { url }, children, empty }) =>
    url ? element("a", { href: url }, empty ? url : children) : children,
});

const image = defineTag({
  forms: ["inline"],
  params: ["src"],
  render({ params: { src }, token, text }) {
    const alt = typeof token.alt === "string" ? token.alt : text();
    return src ? element("img", { class: "yume-image", src, alt }) : alt;
  },
});

const ruby = defineTag({
  forms: ["inline"],
  params: ["reading"],
  inlineContent: "first",
  render: ({ params: { reading }, children }) =>
    reading ? element("ruby", null, children, element("rt", null, reading)) : children,
});

const callout = (kind: string, defaultTitle: string): TagDefinition<"title"> =>
  defineTag({
    forms: ["inline", "raw", "block"],
    params: ["title"],
    inlineContent: "last",
    display: "block",
    render: ({ params, children }) =>
      element(
        "div",
        { class: `yume-callout yume-${kind}`, role: "note" },
        element("div", { class: "yume-title" }, params.title || defaultTitle),
        children,
      ),
  });

const collapse = defineTag({
  forms: ["inline", "raw", "block"],
  params: ["title"],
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

/** The tags that are there with no options. */
export const standardTags = Object.freeze({
  bold: wrapper("strong"),
  italic: wrapper("em"),
  thin: wrapper("span", "yume-thin"),
  underline: wrapper("u"),
  strike: wrapper("s"),
  center,
  code,
  "raw-code": rawCode,
  link,
  image,
  ruby,
  info: callout("info", "Info"),
  warning: callout("warning", "Warning"),
  collapse,
});

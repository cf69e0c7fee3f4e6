import {
  type DocumentKind,
  resolveConfig,
  type ResolvedConfig,
  type YumeConfig,
} from "@yume-dsl/language-service";
import { yumePlugin } from "@yume-dsl/markdown-it";
import { xmlTags } from "@yume-dsl/markdown-next/extensions";
import { createMarkdownItOptions, defineTag, element, type TagOverrides } from "@yume-dsl/render";
import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
import { createParser, type Parser } from "@yume-dsl/rich-text";
import MarkdownIt from "markdown-it";
import type { Mode, Settings } from "./document/document";
import { definitionsOf } from "./tags/own-tag";

/** The parsers that some settings stand for. */
export interface Language {
  mode: Mode;
  kind: DocumentKind;
  config: ResolvedConfig;
  /** The changes to the standard tags. */
  tags: TagOverrides;
  parser: Parser;
  markdownIt: InstanceType<typeof MarkdownIt>;
}

type MarkdownConfig = NonNullable<YumeConfig["markdown"]>;

/** Our Markdown parser has no shorthand. */
export const hasShorthand = (mode: Mode): boolean => mode === "tags" || mode === "markdown-it";

/** The nearest that our parser comes to markdown-it. */
const AS_MARKDOWN_IT: MarkdownConfig = { dialect: "gfm", ruby: false, frontMatter: false };

/** The defaults of `Answer`, so that lint and the other panes agree with the preview. */
const AS_CHAT: MarkdownConfig = {
  math: "latex",
  unknownTags: "math",
  frontMatter: false,
  breaks: true,
  alerts: "markdown",
  html: "safe",
  unclosed: "close",
};

/** The defaults of `renderMarkdown`. The preview is an `Answer`, so it must be told them. */
const AS_DOCUMENT: MarkdownConfig = {
  math: true,
  unknownTags: "text",
  frontMatter: true,
  breaks: false,
  alerts: true,
  html: "minimal",
  unclosed: "text",
};

/** For lint and the other panes. `Answer` has a tag of its own for a model's reasoning. */
const think = defineTag({
  description: "A model's reasoning.",
  forms: ["block", "inline"],
  display: "block",
  render: ({ children }) =>
    element("details", null, element("summary", null, "Reasoning"), children),
});

/** The tags for documentation whose names are not those of HTML's own elements. */
const XML_NAMES = Object.keys(docsTags).filter(
  (name) => !["details", "kbd", "mark", "var"].includes(name),
);

function markdownOf({ mode, docs, off }: Settings, ownNames: string[]): MarkdownConfig {
  if (mode === "markdown-it") return AS_MARKDOWN_IT;
  const inXml = [
    ...(mode === "chat" ? ["think"] : []),
    ...(docs ? XML_NAMES.filter((name) => !off.includes(name)) : []),
    ...ownNames,
  ];
  return {
    ...AS_DOCUMENT,
    ...(docs && docsMarkdown),
    ...(mode === "chat" && AS_CHAT),
    extensions: [...(docs ? docsMarkdown.extensions : []), xmlTags(inXml)],
  };
}

/** Leaves out an extension that the settings rule out, as `==` is when `mark` is turned off. */
function resolveWhatFits(config: YumeConfig): ResolvedConfig {
  const resolveWith = (extensions: MarkdownConfig["extensions"]): ResolvedConfig =>
    resolveConfig({ ...config, markdown: { ...config.markdown, extensions } });
  const fitting = config.markdown?.extensions?.filter((extension) => {
    try {
      return resolveWith([extension]);
    } catch {
      return false;
    }
  });
  return resolveWith(fitting);
}

export function createLanguage(settings: Settings): Language {
  const { mode, prefix, shorthand, off, docs, ownTags } = settings;
  const own = definitionsOf(ownTags);
  const tags: TagOverrides = {
    ...(docs && docsTags),
    ...Object.fromEntries(off.map((name) => [name, false])),
    ...own,
  };
  const implicitInlineShorthand = shorthand && hasShorthand(mode);
  const config = resolveWhatFits({
    tags: mode === "chat" ? { think, ...tags } : tags,
    syntax: { tagPrefix: prefix },
    implicitInlineShorthand,
    markdown: markdownOf(settings, Object.keys(own)),
  });
  const { syntax, allowTrailingSpaces } = config.parseOptions;

  // The text of a link is untrusted input, so markdown-it escapes raw HTML.
  const markdownIt = new MarkdownIt({ html: false }).use(yumePlugin, {
    ...createMarkdownItOptions({ tags, syntax, implicitInlineShorthand, allowTrailingSpaces }),
    markdown: true,
  });

  const kind = mode === "tags" ? "yume" : "markdown";
  return { mode, kind, config, tags, parser: createParser(config.parseOptions), markdownIt };
}

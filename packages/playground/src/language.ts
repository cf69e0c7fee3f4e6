import { type DocumentKind, resolveConfig, type ResolvedConfig } from "@yume-dsl/language-service";
import { yumePlugin } from "@yume-dsl/markdown-it";
import { asAST, type ASTNode, Parser as MarkdownParser } from "@yume-dsl/markdown-next";
import { createMarkdownItOptions, type TagOverrides } from "@yume-dsl/render";
import { createMarkdownRenderer, type MarkdownRenderer } from "@yume-dsl/render/markdown";
import { createParser, type Parser } from "@yume-dsl/rich-text";
import MarkdownIt from "markdown-it";
import type { Mode, Settings } from "./document/document";

/** The parsers that some settings stand for. */
export interface Language {
  mode: Mode;
  kind: DocumentKind;
  config: ResolvedConfig;
  tags: TagOverrides;
  parser: Parser;
  markdownIt: InstanceType<typeof MarkdownIt>;
  markdownHtml: MarkdownRenderer;
  markdownTree(text: string): ASTNode[];
}

/** The Parsimmon parser has no shorthand. */
export const hasShorthand = (mode: Mode): boolean => mode !== "markdown";

/** The nearest that our reading comes to that of markdown-it. */
const AS_MARKDOWN_IT = { dialect: "gfm", ruby: false, frontMatter: false } as const;

export function createLanguage({ mode, prefix, shorthand, off }: Settings): Language {
  const tags: TagOverrides = Object.fromEntries(off.map((name) => [name, false]));
  const implicitInlineShorthand = shorthand && hasShorthand(mode);
  const config = resolveConfig({
    tags,
    syntax: { tagPrefix: prefix },
    implicitInlineShorthand,
    markdown: mode === "markdown-it" ? AS_MARKDOWN_IT : undefined,
  });
  const { syntax, allowTrailingSpaces } = config.parseOptions;

  // The text may come from a stranger's link, so neither Markdown parser lets raw HTML through.
  const markdownIt = new MarkdownIt({ html: false }).use(yumePlugin, {
    ...createMarkdownItOptions({ tags, syntax, implicitInlineShorthand, allowTrailingSpaces }),
    markdown: true,
  });
  const treeParser = new MarkdownParser({ export: asAST, ...config.markdownParserOptions });

  return {
    mode,
    kind: mode === "tags" ? "yume" : "markdown",
    config,
    tags,
    parser: createParser(config.parseOptions),
    markdownIt,
    markdownHtml: createMarkdownRenderer(config.markdownOptions),
    markdownTree: (text) => treeParser.parse(text),
  };
}

import { yumePlugin } from "@yume-dsl/markdown-it";
import {
  asAST,
  type ASTNode,
  type ParseOptions as MarkdownOptions,
  Parser as MarkdownParser,
} from "@yume-dsl/markdown-next";
import {
  createMarkdownItOptions,
  createMarkdownNextPlugins,
  createParseOptions,
  resolveTags,
  type TagOverrides,
} from "@yume-dsl/render";
import { createMarkdownRenderer } from "@yume-dsl/render/markdown";
import {
  createEasySyntax,
  createParser,
  type ParseOptions,
  type Parser,
} from "@yume-dsl/rich-text";
import MarkdownIt from "markdown-it";
import type { Mode, Settings } from "./document/document";

/** The parsers that some settings stand for. */
export interface Language {
  mode: Mode;
  tags: TagOverrides;
  parseOptions: ParseOptions;
  parser: Parser;
  /** How to find the code in the text, in the Markdown modes. */
  markdown: MarkdownOptions | undefined;
  markdownIt: InstanceType<typeof MarkdownIt>;
  markdownHtml(text: string): string;
  markdownTree(text: string): ASTNode[];
}

/** The Parsimmon parser has no shorthand. */
export const hasShorthand = (mode: Mode): boolean => mode !== "markdown";

export function createLanguage({ mode, prefix, shorthand, off }: Settings): Language {
  const tags: TagOverrides = Object.fromEntries(off.map((name) => [name, false]));
  const syntax = createEasySyntax({ tagPrefix: prefix });
  const implicitInlineShorthand = shorthand && hasShorthand(mode);
  const reading = { syntax, implicitInlineShorthand, allowTrailingSpaces: true };
  const parseOptions = { ...createParseOptions(resolveTags(tags)), ...reading };

  // The text may come from a stranger's link, so neither Markdown parser lets raw HTML through.
  const markdownIt = new MarkdownIt({ html: false }).use(yumePlugin, {
    ...createMarkdownItOptions({ tags, ...reading }),
    markdown: true,
  });
  const plugins = createMarkdownNextPlugins({ tags });
  const markdown = { dialect: "yume" as const, syntax, plugins };
  const treeParser = new MarkdownParser({ export: asAST, ...markdown });

  return {
    mode,
    tags,
    parseOptions,
    parser: createParser(parseOptions),
    markdown: {
      tags: undefined,
      "markdown-it": { ...markdown, dialect: "gfm" as const, html: false },
      markdown,
    }[mode],
    markdownIt,
    markdownHtml: createMarkdownRenderer({ tags, syntax }),
    markdownTree: (text) => treeParser.parse(text),
  };
}

// The shapes here are those of the markdown-it plugin's options, so neither package imports the other.

import type { Parser, TextToken } from "@yume-dsl/rich-text";
import { buildOutput, type Backend } from "./build-output";
import { concatenate, htmlBackend, type Piece } from "./html";
import { createTagParser, resolveOptions, resolveTags, type RenderOptions } from "./options";

interface Helpers {
  interpretChildren(value: TextToken[] | string): Iterable<string>;
  /** Is set by the plugin when the content of tags is Markdown. */
  markdown?: boolean;
}

/** The `parser` and `ruleset` that `yumePlugin` of `@yume-dsl/markdown-it` takes. */
export interface MarkdownItOptions {
  parser: Parser;
  ruleset: {
    createText(text: string): string;
    interpret(token: TextToken, helpers: Helpers): { type: "nodes"; nodes: string[] };
  };
}

const LINK_TAGS = /<\/?a(?:\s[^<>]*)?>/gi;

const withContentFrom = (helpers: Helpers): Backend<Piece> => ({
  ...htmlBackend,
  content(token, { inLink }) {
    let html = "";
    for (const node of helpers.interpretChildren(token.value)) html += node;
    // Links cannot nest, and Markdown does not know that it stands in one.
    return [{ html: inLink ? html.replace(LINK_TAGS, "") : html, startsWithLineBreak: false }];
  },
});

/**
 * Makes the options that render the standard tags, or your own, inside markdown-it.
 *
 * @example
 * new MarkdownIt().use(yumePlugin, createMarkdownItOptions());
 */
export function createMarkdownItOptions(
  options: Omit<RenderOptions, "parser"> = {},
): MarkdownItOptions {
  const { tags, allowUrl, ...parseOptions } = options;
  const parser = createTagParser(resolveTags(tags), parseOptions);
  const rules = resolveOptions({ tags, allowUrl, parser, syntax: parseOptions.syntax });
  return {
    parser,
    ruleset: {
      // The plugin escapes this.
      createText: (text) => text,
      interpret(token, helpers) {
        const backend = helpers.markdown ? withContentFrom(helpers) : htmlBackend;
        return { type: "nodes", nodes: [concatenate(buildOutput([token], rules, backend))] };
      },
    },
  };
}

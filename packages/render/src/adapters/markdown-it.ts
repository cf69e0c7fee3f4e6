// The shapes here are those of the markdown-it plugin's options, so neither package imports the other.

import type { Parser, TextToken } from "@yume-dsl/rich-text";
import type { HtmlWriter } from "@yume-dsl/rich-text/elements";
import { createTagParser, resolveOptions, resolveTags, type RenderOptions } from "../options";
import { htmlOf } from "../output/html";
import { isVerbatim, type Place } from "../output/place";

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

const contentFrom =
  (helpers: Helpers) =>
  (writer: HtmlWriter) =>
  ({ value }: TextToken, place: Place): boolean => {
    if (typeof value === "string" || isVerbatim(place)) return false;
    let html = "";
    for (const node of helpers.interpretChildren(value)) html += node;
    // Links cannot nest, and Markdown does not know that it stands in one.
    writer.html(place.inLink ? html.replace(LINK_TAGS, "") : html);
    return true;
  };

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
        const content = helpers.markdown ? contentFrom(helpers) : undefined;
        return { type: "nodes", nodes: [htmlOf([token], rules, content)] };
      },
    },
  };
}

// The shapes here are those of the markdown-it plugin's options, so neither package imports the other.

import type { WrittenTag } from "@yume-dsl/markdown-next";
import type { Parser, TextToken } from "@yume-dsl/rich-text";
import {
  type Attributes,
  HtmlWriter,
  type UrlPolicy,
  type Writer,
} from "@yume-dsl/rich-text/elements";
import { createTagParser, resolveOptions, resolveTags, type RenderOptions } from "../options";
import { htmlSpelling } from "../html/html";
import { isVerbatim, type Place } from "../html/place";
import { type Highlight, writeTokens } from "../html/walk";
import { writeWrittenTag } from "../markdown/written-tags";
import { Scope } from "../tags/scope";

interface Helpers {
  interpretChildren(value: TextToken[] | string): Iterable<string>;
  env?: unknown;
  /** The plugin sets this flag when the content of tags is Markdown. */
  markdown?: boolean;
}

/** The options to pass to `yumePlugin` of `@yume-dsl/markdown-it`. */
export interface MarkdownItOptions {
  /** The parser for the tags. */
  parser: Parser;
  /** Whether the content of tags is parsed as Markdown. Default: `false`. */
  markdown?: boolean;
  /** The rules that render the tags as HTML. */
  ruleset: {
    createText(text: string): string;
    interpret(token: TextToken, helpers: Helpers): { type: "nodes"; nodes: string[] };
  };
}

/** The options of `createMarkdownItOptions`. */
export interface MarkdownItRenderOptions extends Omit<RenderOptions, "parser"> {
  /**
   * Parses the content of tags as Markdown. This option is passed on to the plugin. Default:
   * `false`.
   */
  markdown?: boolean;
  /**
   * Returns the HTML of a raw `code` tag, or `undefined` to render the tag as usual. Default: none.
   */
  highlight?: Highlight;
  /**
   * Returns a writer that receives the tags' own elements and text, and passes them on to `writer`.
   * `env` is the `env` of the ruleset, which is the `env` of the `md.render` call unless you change
   * it. Default: none.
   */
  wrapWriter?: (writer: Required<Writer>, env: unknown) => Writer;
}

/** With any other option of the parser, only the parser knows what a tag holds. */
const KNOWN_WITHOUT_PARSER = ["syntax", "allowTrailingSpaces"];

/** Writes a CR after the name of each link and image. The plugin gives those to the host's rules. */
class MarkingWriter extends HtmlWriter {
  private isInLink = false;

  override open(name: string, attributes?: Attributes): void {
    const isLink = name === "a" && typeof attributes?.href === "string";
    this.isInLink ||= isLink;
    super.open(isLink ? "a\r" : name, attributes);
  }

  override close(name: string): void {
    const isLink = name === "a" && this.isInLink;
    this.isInLink &&= !isLink;
    super.close(isLink ? "a\r" : name);
  }

  override leaf(name: string, attributes?: Attributes): void {
    super.leaf(name === "img" && typeof attributes?.src === "string" ? "img\r" : name, attributes);
  }
}

const HOSTED_URLS = ["a href", "img src"];

const contentFrom =
  (helpers: Helpers, writer: HtmlWriter) =>
  ({ value }: TextToken, place: Place): boolean => {
    if (typeof value === "string" || isVerbatim(place)) return false;
    for (const html of helpers.interpretChildren(value)) writer.html(html);
    return true;
  };

/**
 * Returns the plugin options that render the standard tags, or your own tags, in markdown-it.
 * @example
 * new MarkdownIt().use(yumePlugin, createMarkdownItOptions());
 */
export function createMarkdownItOptions(options: MarkdownItRenderOptions = {}): MarkdownItOptions {
  const { tags, allowUrl, markdown, highlight, wrapWriter, context, idPrefix, ...parseOptions } =
    options;
  const startScope = (): Scope => new Scope(context, idPrefix);
  const parser = createTagParser(resolveTags(tags), parseOptions, startScope);
  /** Is there while the plugin parses a document. */
  let hostAccepts: ((url: string) => boolean) | undefined;
  const ownPolicy = resolveOptions({ allowUrl }).allowUrl;
  const policy: UrlPolicy = (url, place) =>
    ownPolicy(url, place) &&
    (!hostAccepts ||
      !HOSTED_URLS.includes(`${place.element} ${place.attribute}`) ||
      hostAccepts(url));
  const startWriter = (): HtmlWriter =>
    new (hostAccepts ? MarkingWriter : HtmlWriter)(htmlSpelling);
  const rules = resolveOptions(
    { tags, allowUrl: policy, idPrefix, parser, syntax: parseOptions.syntax },
    highlight,
  );

  // Rendering is synchronous, and the plugin says when a document begins and ends.
  let scope = startScope();
  function startDocument(acceptsUrl?: typeof hostAccepts): () => void {
    const outer = [scope, hostAccepts] as const;
    [scope, hostAccepts] = [startScope(), acceptsUrl];
    return () => void ([scope, hostAccepts] = outer);
  }

  function interpret(token: TextToken, helpers: Helpers): { type: "nodes"; nodes: string[] } {
    const html = startWriter();
    const writer = wrapWriter?.(html, helpers.env) ?? html;
    const writeContent = helpers.markdown ? contentFrom(helpers, html) : undefined;
    writeTokens([token], rules, { writer, scope, writeContent });
    return { type: "nodes", nodes: [html.finish()] };
  }

  function piecesOf<Content>(tag: WrittenTag<Content>, env: unknown): (string | Content)[] {
    const html = startWriter();
    const writer = wrapWriter?.(html, env) ?? html;
    const pieces: (string | Content)[] = [];
    const add = (content: Content): void => void pieces.push(html.take(), content);
    writeWrittenTag(tag.name, tag, rules, { writer, scope, add });
    pieces.push(html.take());
    return pieces;
  }

  const needsParser = Object.entries(parseOptions).some(
    ([name, value]) => value && !KNOWN_WITHOUT_PARSER.includes(name),
  );
  const definitions = needsParser ? undefined : { parser, shapes: rules.tags, piecesOf };
  return {
    parser,
    ...(markdown !== undefined && { markdown }),
    // The plugin escapes what `createText` gives.
    ruleset: {
      createText: (text) => text,
      interpret: Object.assign(interpret, { definitions, startDocument }),
    },
  };
}

import type { SyntaxConfig, TagForm } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import type { TreeOptions } from "../core/options";
import type { WrittenTag } from "../core/output/tags";

/**
 * An element of the tree. `children` is `null` in a void element, a string in one that holds only
 * text, and otherwise a flat list. A `p` always holds a list.
 */
export type ASTElement = [
  tag: string,
  attributes: Record<string, string> | null,
  children: string | (string | ASTElement)[] | null,
];

/** Plain text or an element. `null` is never in a list: it is the children of a void element. */
export type ASTNode = string | ASTElement | null;

/** What `asHTML` and `asAST` hand to a plugin, and take from it. */
export type Content = ASTNode | ASTNode[];

/** Makes an element in the form of the export type. */
export type ElementMapper<T = Content> = (
  tag: string,
  attributes?: Record<string, string> | null,
) => (children: T | string | null) => T;

/** Puts parts one after another, in the form of the export type. */
export type JoinFunction<T = Content> = (parts: (T | string)[]) => T;

/** A kind of output. `T` is a part of a document, and `Result` is what `parse` returns. */
export interface ExportType<T = Content, Result = T> {
  mapper: ElementMapper<T>;
  join: JoinFunction<T>;
  /** Gets the whole document, joined. */
  postprocess: (joined: T) => Result;
  /** Gets all text before `mapper` or `join` does. Without it, text stays as it is. */
  text?: (text: string) => T;
}

/** One argument of an inline tag, or a whole body. */
export interface ContentPart<T = Content> {
  /** As written. An argument keeps its escapes, but not the white space beside a divider. */
  source: string;
  /** Exports the part. With `inLink`, links in it give only their text. Call it once. */
  export(place?: { inLink?: boolean }): T;
}

/** What else a plugin is told about one use of it. */
export interface PluginContext<T = Content> {
  /** `"marker"` is `@[name:args]` within a line, and `"indented"` has lines under it. */
  form: "marker" | "indented" | TagForm;
  /** The content as written, for diagrams and formulae. It is not escaped. */
  source: string;
  /** Makes plain text, such as `args`, safe to return or to use as a child. */
  text: (text: string) => T | string;
  /** Whether the plugin is used in the text of a link. */
  inLink: boolean;
  /** The parser's syntax, if tags are on. */
  syntax: SyntaxConfig | undefined;
  /**
   * For a plugin that has `tag`: cuts inline arguments at their dividers into at most `limit` parts.
   * Further dividers stay in the last. A body is always one part.
   */
  split: (limit: number) => ContentPart<T>[];
  /** For a plugin that has `tag`: all the parts of this use, divided as `tag.params` asks. */
  readTag: () => WrittenTag<T>;
}

/** Gives the output for `@[name:args]`, or for a tag. */
export interface Plugin<T = Content> {
  /**
   * @param args The author's raw text. Never put it into a string of HTML: pass it as an attribute
   * to `mapper`, or through `context.text`.
   * @param content Already exported, so it is HTML under `asHTML`. `null` if there is none.
   */
  (
    args: string,
    content: T | null,
    mapper: ElementMapper<T>,
    join: JoinFunction<T>,
    context: PluginContext<T>,
  ): T | string | null;
  /**
   * Makes the plugin a tag and nothing else, which exports what it needs through `context.split`.
   * Its `content` is `null`. In a form that is not listed it stays text. With `display: "block"`,
   * a paragraph of nothing but such tags gets no `p`. With `params`, spare dividers are text.
   */
  tag?: TagShape;
}

/** The options of `parse`. */
export interface ParseOptions<T = string> extends TreeOptions {
  /** By name, for `@[name:args]` and for tags. */
  plugins?: Readonly<Record<string, Plugin<T>>>;
}

/** The options of `Parser`. */
export interface ParserOptions<T = Content, Result = T> extends ParseOptions<T> {
  /** `asHTML`, `asAST`, or your own. */
  export: ExportType<T, Result>;
}

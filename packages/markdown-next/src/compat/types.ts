import type { SyntaxConfig, TagForm } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import type { TreeOptions } from "../core/options";
import type { WrittenTag } from "../core/output/tags";

/**
 * An element in the tree of `asAST`. `children` is `null` for a void element, a string for an
 * element that contains only text, and otherwise a flat list. The `children` of a `p` are always a
 * list.
 */
export type ASTElement = [
  tag: string,
  attributes: Record<string, string> | null,
  children: string | (string | ASTElement)[] | null,
];

/**
 * Plain text or an element. `null` occurs only as the children of a void element, never in a list.
 */
export type ASTNode = string | ASTElement | null;

/** The content that `asHTML` and `asAST` pass to a plugin, and that they accept as its result. */
export type Content = ASTNode | ASTNode[];

/** Creates an element in the output format of the export type. */
export type ElementMapper<T = Content> = (
  tag: string,
  attributes?: Record<string, string> | null,
) => (children: T | string | null) => T;

/** Concatenates parts in the output format of the export type. */
export type JoinFunction<T = Content> = (parts: (T | string)[]) => T;

/**
 * An output format. `T` is the type of a part of a document, and `Result` is the type that `parse`
 * returns.
 */
export interface ExportType<T = Content, Result = T> {
  /** Creates an element. */
  mapper: ElementMapper<T>;
  /** Concatenates parts. */
  join: JoinFunction<T>;
  /** Receives the whole document after its parts are joined, and returns the final result. */
  postprocess: (joined: T) => Result;
  /**
   * Converts each piece of plain text before `mapper` or `join` receives it. Default: the text is
   * passed on unchanged.
   */
  text?: (text: string) => T;
}

/** One argument of an inline tag, or the whole body of a tag. */
export interface ContentPart<T = Content> {
  /**
   * The source of the part. An argument keeps its escapes, but not the white space next to a
   * divider.
   */
  source: string;
  /**
   * Renders the part in the output format. With `inLink`, each link in the part is replaced by its
   * text. Call this method only once.
   */
  export(place?: {
    /** Whether the output goes inside a link that the plugin creates. Default: `false`. */
    inLink?: boolean;
  }): T;
}

/** More information about one use of a plugin, which the plugin receives as its last argument. */
export interface PluginContext<T = Content> {
  /**
   * How the author used the plugin. `"marker"` is `@[name:args]` within a line, and `"indented"` is
   * a marker with indented lines under it. The other values are the forms of a tag.
   */
  form: "marker" | "indented" | TagForm;
  /** The raw content, for uses such as diagrams and formulae. It is not escaped. */
  source: string;
  /** Makes plain text, such as `args`, safe to return or to use as a child. */
  text: (text: string) => T | string;
  /** Whether the plugin is used in the text of a link. */
  inLink: boolean;
  /** The delimiters of tags, or `undefined` if tags are off. */
  syntax: SyntaxConfig | undefined;
  /**
   * Splits inline arguments at their dividers into at most `limit` parts. Any further dividers stay
   * in the last part. A body is always one part. Only a plugin that has `tag` can call this
   * function.
   */
  split: (limit: number) => ContentPart<T>[];
  /**
   * Returns all the parts of this use, split according to `tag.params`. Only a plugin that has
   * `tag` can call this function.
   */
  readTag: () => WrittenTag<T>;
}

/** A function that returns the output for `@[name:args]`, or for a tag. */
export interface Plugin<T = Content> {
  /**
   * @param args The author's raw text. Never put this text into a string of HTML. Pass it to
   * `mapper` as an attribute, or convert it with `context.text`.
   * @param content The rendered content, which is HTML with `asHTML`. It is `null` if there is no
   * content.
   */
  (
    args: string,
    content: T | null,
    mapper: ElementMapper<T>,
    join: JoinFunction<T>,
    context: PluginContext<T>,
  ): T | string | null;
  /**
   * Makes the plugin work only as a tag, and not as `@[name:args]`. The plugin's `content` is then
   * `null`, and the plugin renders the parts that it needs with `context.split`. A use in a form
   * that `forms` does not list stays text. With `display: "block"`, a paragraph that contains only
   * such tags gets no `p` element. With `params`, extra dividers are text. Default: none.
   */
  tag?: TagShape;
}

/** The options of `parse`. */
export interface ParseOptions<T = string> extends TreeOptions {
  /** The plugins for `@[name:args]` and for tags. Each key is a name. Default: none. */
  plugins?: Readonly<Record<string, Plugin<T>>>;
}

/** The options of `Parser`. */
export interface ParserOptions<T = Content, Result = T> extends ParseOptions<T> {
  /** The output format: `asHTML`, `asAST`, or an export type of your own. */
  export: ExportType<T, Result>;
}

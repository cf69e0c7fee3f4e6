import type { SyntaxConfig, SyntaxInput, TagForm } from "@yume-dsl/rich-text";
import type { Attributes, TagShape, UrlPolicy, Writer } from "@yume-dsl/rich-text/elements";
import type { Nodes } from "mdast";
import type { DialectName, Extensions } from "./dialects";
import type { Point, Problem, Root, YumeTag } from "./tree/mdast";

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

/** An argument or the body of a tag, for whoever renders tags from their definitions. */
export interface WrittenPart<T> {
  /** As written, with escapes undone. Reading that of a block body takes time in proportion to it. */
  readonly text: string;
  /** The same text, with each tag in it as a tag. */
  readonly pieces: readonly (string | WrittenTag<T>)[];
  readonly isEmpty: boolean;
  /** Outputs the part as Markdown. With `inLink`, links in it give only their text. Call it once. */
  export(place: { inLink: boolean }): T;
}

/** One use of a tag. */
export interface WrittenTag<T> {
  readonly name: string;
  readonly form: TagForm;
  readonly arguments: readonly WrittenPart<T>[];
  readonly body: WrittenPart<T> | undefined;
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

/** How to read a document. The dialect gives each option its default. */
export interface TreeOptions extends Partial<Extensions> {
  /**
   * Default: `"yume"`, but `"markdown-next"` in `parse` and `Parser`. `"commonmark"` and `"gfm"` give
   * the exact HTML of their specifications.
   */
  dialect?: DialectName;
  /** The registered tags by name, such as `standardTags`. Turns tags on. */
  tags?: Readonly<Record<string, TagShape>>;
  /** Turns tags on. Delimiters that are left out follow the others, as in `createEasySyntax`. */
  syntax?: SyntaxConfig | Partial<SyntaxInput>;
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

/** What a document's elements depend on, beyond how it is read. */
export interface ElementOptions {
  /**
   * Decides which addresses may be used. By default a link or image may have any that runs no
   * script, and raw HTML in the mode `"safe"` those of `isSafeUrl`.
   */
  allowUrl?: UrlPolicy;
  /** Gives the HTML of a whole block of code, or `undefined` for the default. `lang` may be empty. */
  highlight?: (code: string, lang: string) => string | undefined;
  /** Gives the HTML of a formula, or `undefined` for the default. */
  typeset?: (tex: string, display: boolean) => string | undefined;
  /** Gives the language of a fence from its info string, or `undefined` for the dialect's choice. */
  fenceLanguage?: (info: string) => string | undefined;
  /** Begins the ids of footnotes. Default: `"user-content-"`. */
  idPrefix?: string;
  /** The heading of the footnotes, for screen readers. Default: `"Footnotes"`. */
  footnoteLabel?: string;
}

/** The options of `MarkdownReader.write`. */
export interface WriteOptions extends ElementOptions {
  /** Gives the id of a heading with these words, or `""` for none. */
  headingId?: (words: string) => string;
  /**
   * Writes the elements of a tag. A part's `export` writes to the same writer. A builder also gives
   * the tag's `node`, unless it wants only the words of a heading.
   */
  writeTag: (tag: WrittenTag<void>, writer: Writer, inLink: boolean, node?: YumeTag) => void;
}

/** The options of `MarkdownReader.createBuilder`. `Built` is a node of your own kind of tree. */
export interface BuildOptions<Built extends object> extends Omit<WriteOptions, "headingId"> {
  text(text: string): Built;
  /**
   * @param children `null` for a void element.
   * @param node The node that gives the element. The HTML of `highlight` and `typeset` comes as
   * elements of the code or formula.
   */
  element(
    name: string,
    attributes: Attributes | undefined,
    children: Built[] | null,
    node: Nodes,
  ): Built;
  /** Makes something that stands for a run of siblings, if the builder is asked for groups. */
  group(children: Built[]): Built;
  /** Gives a `headingId` for one document. */
  startHeadingIds?: () => (words: string) => string;
}

/**
 * Builds the elements of a tree. For a block that was in an earlier tree it gives the same objects as
 * then, so no node may be changed once it has been given. The outermost elements of a pending node
 * have `data-pending`. With `inGroups`, blocks past the first 32 in any list of them come in groups,
 * and a group whose blocks are the same is the same object.
 */
export type Builder<Built extends object> = (
  root: Root,
  options?: { inGroups?: boolean },
) => Built[];

/** What else was found in a source while it was written. */
export interface Findings {
  /** As `root.data.problems` lists them. */
  problems(): Iterable<Problem>;
  /** The common HTML elements that were left as text, each where it first stands, in order. */
  elementsAsText(): { name: string; start: Point }[];
  frontMatter(): { type: "yaml" | "toml"; value: string } | undefined;
}

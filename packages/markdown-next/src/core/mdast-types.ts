// The tree that users get: mdast, with the nodes of tags added. Extensions add their own.

import type { TagForm } from "@yume-dsl/rich-text";
import type * as Mdast from "mdast";

/** The root of an mdast tree. Its `data.problems` lists the markup that was left as text. */
export type Root = Mdast.Root;

/** Any node of an mdast tree. */
export type MarkdownTreeNode = Mdast.Nodes;

/** A point in the original source, before any normalisation. Lines and columns count from 1. */
export interface Point {
  line: number;
  column: number;
  /** The number of UTF-16 code units before the point. */
  offset: number;
}

/** A range of the source. It includes `start` and excludes `end`. */
export interface Position {
  start: Point;
  end: Point;
}

/**
 * The syntax that the author used for a tag, if an extension parsed the tag: the markers of a
 * `delimiter`, a match of a `pattern`, a directive, or XML. `opener` and `closer` are the source
 * before and after the content.
 */
export type TagSpelling =
  | { type: "delimiter"; marker: string }
  | { type: "pattern"; source: string }
  | { type: "directive" | "xml"; opener: string; closer: string };

/** The mdast node of a tag that has a registered name. */
export interface YumeTag extends Mdast.Node {
  type: "yumeTag";
  name: string;
  form: TagForm;
  /** The syntax that the author used. It is missing if the author used the normal tag syntax. */
  spelling?: TagSpelling;
  /**
   * The tag's attributes as strings, if it has any. An attribute that sets a param becomes an
   * argument instead.
   */
  attributes?: Record<string, string>;
  /** One node for each argument, followed by the body of a raw or block tag. */
  children: (YumeArgument | YumeBody)[];
  /** The fields `loaded` and `included` are set only in the tree of `renderDocument`. */
  data?: Mdast.Data & {
    /** The result of the tag's `load` function. */
    loaded?: { data?: unknown };
    /**
     * Is set on a tag that comes from an included file. The tag's `position` then refers to that
     * file. `file` is the path relative to the document, `number` counts the document's includes
     * from 1, and `by` is the position of the outermost `include` tag.
     */
    included?: { file: string; number: number; by: Position };
  };
}

/** The data that a renderer needs to use an argument as plain text. */
export interface YumeArgumentData extends Mdast.Data {
  /** The value with its surrounding spaces, if the argument is content that keeps those spaces. */
  untrimmed?: string;
  /** The source of the argument with its escapes, if it contains any escapes. */
  written?: string;
  /**
   * The ranges of the tags inside the argument. The offsets refer to `untrimmed` if that is set,
   * and otherwise to `value`.
   */
  tags?: [start: number, end: number][];
}

/** The mdast node of one argument of a tag. */
export interface YumeArgument extends Mdast.Node {
  type: "yumeArgument";
  /** The source of the argument, trimmed and unescaped. */
  value: string;
  /** The argument, parsed as inline Markdown. */
  children: Mdast.PhrasingContent[];
  data?: YumeArgumentData;
}

/** The mdast node of the body of a raw or block tag. */
export interface YumeBody extends Mdast.Node {
  type: "yumeBody";
  /** The text of the body, if the tag is a raw tag. */
  value?: string;
  /** The blocks of the body, if the tag is a block tag. */
  children: (Mdast.BlockContent | Mdast.DefinitionContent)[];
  /** `source` is the source of a block tag's body, for a tag that shows its body as raw text. */
  data?: Mdast.Data & { source?: string };
}

/**
 * The reason why something that looks like a tag was left as text. A code that ends in `_LIMIT`
 * names the limit that was reached.
 */
export type ProblemCode =
  | "UNKNOWN_TAG"
  | "FULL_WIDTH_BRACKET"
  | "FORM_NOT_ACCEPTED"
  | "REQUIRED_ATTRIBUTE"
  | "INVALID_OPENER"
  | "INVALID_FRONT_MATTER"
  | "UNKNOWN_VARIABLE"
  | "INVALID_INCLUDE"
  | "INLINE_NOT_CLOSED"
  | "RAW_NOT_CLOSED"
  | "BLOCK_NOT_CLOSED"
  | "BLOCK_MISPLACED"
  | "TAG_IN_PLAIN_TEXT"
  | "UNEXPECTED_CLOSE"
  | "DEPTH_LIMIT"
  | "BRACKET_LIMIT"
  | "BUDGET_LIMIT";

/**
 * A diagnostic. It marks a place where something that looks like a tag was left as text, or where a
 * limit was reached.
 */
export interface Problem {
  code: ProblemCode;
  /**
   * Says what is wrong and how to fix it. The only parts of the document that the message quotes
   * are names and the paths of includes.
   */
  message: string;
  position: Position;
  /**
   * The position of the end tag or closer that was meant for an unknown or unclosed tag, if the
   * document has one.
   */
  closer?: Position;
}

declare module "mdast" {
  interface RootContentMap {
    yumeTag: YumeTag;
    yumeArgument: YumeArgument;
    yumeBody: YumeBody;
  }
  interface BlockContentMap {
    yumeTag: YumeTag;
  }
  interface PhrasingContentMap {
    yumeTag: YumeTag;
  }
  interface Heading {
    /** The id that the author wrote after the heading's text. It needs `explicitHeadingIds`. */
    explicitId?: string;
  }
  interface Data {
    /**
     * In a frame of a stream, this flag is set on the root, and on each unfinished node that is
     * shown as if it were closed.
     */
    pending?: boolean;
  }
  interface RootData {
    /** The diagnostics, in document order. A stream lists them only when it ends. */
    problems?: Problem[];
  }
  interface HeadingData {
    /** The id that `renderDocument` gave the heading. Every renderer then uses this id. */
    yumeId?: string;
  }
  interface CodeData {
    /** Is set if the code is one blank line. `value` is then empty, as it is for no lines. */
    isBlankLine?: boolean;
  }
  // The built types of the main entry have only the files whose types it exports.
  interface TableRowData {
    /**
     * Is set if the row was not padded to the width of its table, because the document reached its
     * limit on added text.
     */
    staysShort?: boolean;
  }
}

// The tree that users get: mdast, with the nodes of tags added. Extensions add their own.

import type { TagForm } from "@yume-dsl/rich-text";
import type * as Mdast from "mdast";

/** The root of an mdast tree. Its `data.problems` lists what was left as text. */
export type Root = Mdast.Root;

/** Any node of an mdast tree. */
export type MarkdownTreeNode = Mdast.Nodes;

/** A place in the source, exactly as it was given. Lines and columns count from 1. */
export interface Point {
  line: number;
  column: number;
  /** UTF-16 units from the start, counted from 0. */
  offset: number;
}

/** The source from `start` up to, but without, `end`. */
export interface Position {
  start: Point;
  end: Point;
}

/**
 * How a tag is written if an extension reads it: between the markers of a `delimiter`, as the match
 * of a `pattern`, as a directive or as XML. `opener` and `closer` are the source around the content.
 */
export type TagSpelling =
  | { type: "delimiter"; marker: string }
  | { type: "pattern"; source: string }
  | { type: "directive" | "xml"; opener: string; closer: string };

/** A tag with a registered name. */
export interface YumeTag extends Mdast.Node {
  type: "yumeTag";
  name: string;
  form: TagForm;
  /** How it was written, unless that was in the tag language. */
  spelling?: TagSpelling;
  /** Its attributes as text, if it has any. One that fills a param is an argument. */
  attributes?: Record<string, string>;
  /** One for each argument, and then the body of a raw or block tag. */
  children: (YumeArgument | YumeBody)[];
  /** Both fields are there only in the tree of `renderDocument`. */
  data?: Mdast.Data & {
    /** What the tag's `load` gave. */
    loaded?: { data?: unknown };
    /**
     * Set on a tag from an included file, whose `position` is in that file. `file` is relative to the
     * document, `number` counts its includes from 1, and `by` is the place of the outermost.
     */
    included?: { file: string; number: number; by: Position };
  };
}

/** What a renderer needs in order to take an argument as plain text. */
export interface YumeArgumentData extends Mdast.Data {
  /** The value with its spaces, if it is content that keeps them. */
  untrimmed?: string;
  /** Its source with its escapes, if it has any. */
  written?: string;
  /** Where the tags among its descendants stand in `untrimmed`, or else in `value`. */
  tags?: [start: number, end: number][];
}

/** One argument of a tag. */
export interface YumeArgument extends Mdast.Node {
  type: "yumeArgument";
  /** Its source, trimmed, with escapes undone. */
  value: string;
  /** Its source read as inline Markdown. */
  children: Mdast.PhrasingContent[];
  data?: YumeArgumentData;
}

/** The body of a raw or block tag. */
export interface YumeBody extends Mdast.Node {
  type: "yumeBody";
  /** The text of a raw body. */
  value?: string;
  /** The blocks of a block body. */
  children: (Mdast.BlockContent | Mdast.DefinitionContent)[];
  /** `source` is a block body as it was written, for a tag that shows it so. */
  data?: Mdast.Data & { source?: string };
}

/** Why something shaped like a tag is text, or, if it ends in `_LIMIT`, which limit was reached. */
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

/** A place where something shaped like a tag was left as text, or where a limit was reached. */
export interface Problem {
  code: ProblemCode;
  /** What is wrong, and what to do. Of the document it quotes only names and the paths of includes. */
  message: string;
  position: Position;
  /** The end tag or closer that was meant for an unknown or unclosed tag, if one comes. */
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
    /** The id that the author wrote after the text, if the parser had `explicitHeadingIds`. */
    explicitId?: string;
  }
  interface Data {
    /** Set in a frame of a stream on its root, and on each node that is shown as if it were closed. */
    pending?: boolean;
  }
  interface RootData {
    /** In the order of the document. A stream lists them only when it ends. */
    problems?: Problem[];
  }
  interface HeadingData {
    /** The id that `renderDocument` gave it, which every renderer then uses. */
    yumeId?: string;
  }
  interface CodeData {
    /** Set if the code is one blank line, which `value` cannot tell from none. */
    isBlankLine?: boolean;
  }
  // The built types of the main entry have only the files whose types it exports.
  interface TableRowData {
    /** Set if the budget did not allow the row to be padded to the width of its table. */
    staysShort?: boolean;
  }
}

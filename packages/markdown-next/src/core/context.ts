import type { TagFinder, TagForm } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import type { ProblemCode } from "./mdast-types";
import type { Range, Target } from "./nodes";
import type { Flags } from "./options";

/** Containers, emphasis, links, tags and raw elements that nest deeper than this stay text. */
export const MAX_NESTING = 64;

/** References, padded rows, nested tags and second passes may add this many characters. */
const BASE_BUDGET = 10_000_000;
/** And this many more for each character of the source. */
export const BUDGET_PER_CHARACTER = 10;

/** A stream holds back no more than this of what may yet prove to be text. */
export const LONGEST_HELD = 200;

/** The registered tags, and a finder that recognises their names. */
export interface KnownTags {
  /** Finds the registered tags in a text. */
  finder: TagFinder;
  /**
   * The shape of each tag, by its registered name. A shape without `params` accepts any number of
   * arguments.
   */
  shapes: ReadonlyMap<string, TagShape>;
  /**
   * Whether text that looks like an inline tag, but has no registered name, is a formula. Default:
   * `false`.
   */
  unknownIsMath?: boolean;
}

/** The tags of a parser. */
export interface Tags extends KnownTags {
  /** The tokens that the tag language lets one escape outside a tag. */
  escapable: readonly string[];
}

/** The ways in which a dialect's version of CommonMark's own constructs differs. */
export interface Variations {
  /** A fence that is never closed is paragraph text, and not code to the end of its container. */
  fencesNeedClosing?: boolean;
  /** A paragraph in a blockquote does not go on in a line that lacks the `>`. */
  strictBlockquotes?: boolean;
  blankLineEndsList?: boolean;
  /** An element that is void, or that closes on the line where it opens, starts no HTML block. */
  oneLineHtmlIsInline?: boolean;
  /** A plugin's marker with lines under it is no code, however far it is indented. */
  markersIgnoreIndent?: boolean;
  /** In a tag's arguments an escaped bracket or pipe is text, and no part of other markup. */
  escapedTokensAreText?: boolean;
  /** Where the specifications are silent on white space, it is remark's. */
  followsRemark?: boolean;
  noLineFeedsBetweenBlocks?: boolean;
  noLineFeedAfterBreak?: boolean;
  /** The language of a fence ends before `:`, `,` or `{`. */
  cutsLanguage?: boolean;
  /** A code block has its language on `pre`, not as a class of `code`, and no last line feed. */
  compactCode?: boolean;
  /** In a blockquote or an item, there is a `p` only if two paragraphs follow one another. */
  sparseParagraphs?: boolean;
  /** Empty raw elements in a line are written as ours are: `<br />` and `<i></i>`. */
  tidiesEmptyElements?: boolean;
  /** Raw tags that change how HTML is read, such as `script` and `title`, are shown as text. */
  tagFilter?: boolean;
}

/** Undoes character references: one with its semicolon, and those in the text or attribute of HTML. */
export type Entities = Record<"reference" | "text" | "attribute", (source: string) => string>;

/** What every stage knows of the options. Each stage adds its own rules and hooks to this. */
export interface BaseSettings {
  dialect: Variations;
  /** The value of each feature that is on and takes one. */
  flags: Partial<Flags>;
  tags: Tags | undefined;
  entities: Entities;
  /** How far a line must be indented to be code. Default: 4. */
  codeIndent?: number;
  /** Whether a link may have this URL. Otherwise the link is not parsed as one. */
  acceptsUrl(url: string): boolean;
  /** Gives the message for a diagnostic about a tag. */
  describe?(diagnostic: Diagnostic, tags: Tags): string;
}

/** A problem as offsets into the document. */
export interface Diagnostic extends Range {
  code: ProblemCode;
  name?: string;
  /** The form that a tag was written in. */
  form?: TagForm;
  /** The form of the end that an opener lacks, or that of a stray end. */
  awaited?: TagForm;
  closer?: Range;
  /** The required attribute that is missing or wrong. */
  attribute?: string;
  /** How the tag begins and ends, unless it is in the tag language. */
  written?: { head: string; end: string };
}

/** A block that others can refer to, if it has a `key`. A definition's is its identifier. */
export interface Declaration extends Partial<Target> {
  key?: string;
  /** Its record on the tape, if it holds blocks. */
  record?: number;
}

/** The state of parsing one document. */
export class Context<Settings extends BaseSettings = BaseSettings> {
  readonly declarations = new Map<string, Declaration>();
  /** Where the last line starts that is a closer of each form. */
  readonly lastCloser = { raw: -1, block: -1 };
  readonly diagnostics: Diagnostic[] = [];
  /** Where each common HTML element was first left as text. */
  readonly elementsAsText = new Map<string, number>();
  budget = BASE_BUDGET;
  /** In a stream, gets each key that is looked up, since its declaration may come later. */
  sought: string[] | undefined = undefined;
  /** In a stream, gets each reference that is shown as if its declaration had come. */
  guesses: Set<object> | undefined = undefined;

  constructor(readonly settings: Settings) {}

  /** Whether a lookup can have any effect. Most documents declare nothing. */
  get mayDeclare(): boolean {
    return this.declarations.size > 0 || this.sought !== undefined;
  }

  /** Takes note of a declaration, and tells whether it is the first with its key. */
  declare(declaration: Declaration): boolean {
    const { key } = declaration;
    if (key === undefined || this.declarations.has(key)) return false;
    this.declarations.set(key, declaration);
    return true;
  }

  lookUp(key: string): Declaration | undefined {
    this.sought?.push(key);
    return this.declarations.get(key);
  }

  /** Takes from the budget, if there is enough left. */
  spend(cost: number): boolean {
    if (cost > this.budget) return false;
    this.budget -= cost;
    return true;
  }
}

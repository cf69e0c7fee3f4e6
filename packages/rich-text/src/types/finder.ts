import type { SyntaxConfig, TagForm } from "@yume-dsl/syntax";
import type { StructuralParseOptions } from "./options";

/** The offsets of the parts of one tag. Each range includes its start and excludes its end. */
export interface FoundTag {
  name: string;
  form: TagForm;
  start: number;
  end: number;
  argumentsStart: number;
  argumentsEnd: number;
  /**
   * The start of the content. The content is everything between the opener and the closer,
   * including line breaks. In the inline form, the content is the arguments.
   */
  contentStart: number;
  contentEnd: number;
}

/** An escape sequence or a divider in a tag's arguments. */
export interface FoundMark {
  kind: "escape" | "divider";
  start: number;
  end: number;
}

/** A tag from its prefix through its arguments, up to the end tag or the opener of its body. */
export interface FoundArguments {
  kind: "tag";
  name: string;
  form: TagForm;
  start: number;
  /** The offset after the end tag, or after the opener of the body. */
  end: number;
  argumentsStart: number;
  argumentsEnd: number;
  /**
   * The escape sequences, dividers and tags in the arguments, in order. A tag that has no handler
   * is replaced by its own parts.
   */
  parts: (FoundMark | FoundArguments)[];
}

/** Looks up tags in one text, for a host parser that parses their arguments and bodies itself. */
export interface ArgumentsLookup {
  /** Returns the whole tag that starts at an offset, or `undefined` if no tag starts there. */
  tagAt: TagLookup;
  /**
   * Returns the arguments of the tag that starts at an offset, whatever its name and form. Returns
   * `undefined` if the arguments never end.
   */
  argumentsAt(offset: number): FoundArguments | undefined;
  /**
   * Works like `argumentsAt` for a text that is still arriving, when the arguments are still open
   * at the end of the text. Each open tag ends there, with an end tag of length zero. On one lookup
   * object, call either this method or the other methods, but not both.
   */
  unfinishedArgumentsAt(offset: number): FoundArguments | undefined;
  /**
   * Is `true` once the text has been rescanned so many times that the lookup finds nothing more in
   * it.
   */
  readonly isExhausted: boolean;
}

/** The options of `createTagFinder`. */
export interface TagFinderOptions extends StructuralParseOptions {
  /**
   * Treats block bodies as Markdown. A tag or a closer inside a code span or a code fence is then
   * code. A tag inside a list or a blockquote is left for the parser of that body.
   * Default: `false`.
   */
  markdown?: boolean;
}

/** Returns the tag that starts at an offset of one text, or `undefined` if no tag starts there. */
export type TagLookup = (offset: number) => FoundTag | undefined;

/** Finds tags on behalf of another parser, such as a Markdown parser. */
export interface TagFinder {
  /** The delimiters that the finder uses. */
  readonly syntax: SyntaxConfig;
  /**
   * Returns whether the head of a known tag, such as `$$bold(`, starts at `offset`. It reads no
   * further than the head.
   */
  hasHeadAt(text: string, offset: number): boolean;
  /**
   * Returns a function that looks up tags in one text. Reuse that function, because it caches what
   * it has searched.
   */
  lookupIn(text: string): TagLookup;
  /**
   * Returns the name that follows the tag prefix at `offset`. The name need not be registered, and
   * anything may follow it.
   */
  nameAt(text: string, offset: number): string | undefined;
  /** Returns whether a line ends at `offset`, as is required after a closer. */
  endsLineAt(text: string, offset: number): boolean;
  /**
   * Works like `lookupIn`, but can also look up arguments. `isText` receives the offset of a head
   * inside a tag, and returns `true` if the host parser treats that head as plain text.
   */
  argumentsIn(text: string, isText?: (offset: number) => boolean): ArgumentsLookup;
}

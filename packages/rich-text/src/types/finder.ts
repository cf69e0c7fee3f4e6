import type { SyntaxConfig, TagForm } from "@yume-dsl/syntax";
import type { StructuralParseOptions } from "./options";

/** Where the parts of one tag are. Each range includes its start and not its end. */
export interface FoundTag {
  name: string;
  form: TagForm;
  start: number;
  end: number;
  argumentsStart: number;
  argumentsEnd: number;
  /** From the opener to the closer, line breaks included. In the inline form, the arguments. */
  contentStart: number;
  contentEnd: number;
}

/** An escape or a divider in a tag's arguments. */
export interface FoundMark {
  kind: "escape" | "divider";
  start: number;
  end: number;
}

/** A head and its arguments, up to the end tag or the opener of a body. */
export interface FoundArguments {
  kind: "tag";
  name: string;
  form: TagForm;
  start: number;
  /** After the end tag, or after the opener. */
  end: number;
  argumentsStart: number;
  argumentsEnd: number;
  /** What the arguments hold, in order. A tag with no handler gives its own parts in its place. */
  parts: (FoundMark | FoundArguments)[];
}

/** Looks up tags in one text, for a host that reads their arguments and bodies itself. */
export interface ArgumentsLookup {
  /** The whole tag that starts at an offset, if one does. */
  tagAt: TagLookup;
  /** The arguments of the head at an offset, whatever its name and form, if they ever end. */
  argumentsAt(offset: number): FoundArguments | undefined;
  /**
   * The same for a text that has not ended, if the arguments are still open where it stops. Each tag
   * that is open ends there, with an end tag of no length. Ask a lookup for this or for the others.
   */
  unfinishedArgumentsAt(offset: number): FoundArguments | undefined;
  /** Whether the text has been read so many times over that nothing more is found in it. */
  readonly isExhausted: boolean;
}

/** The options of `createTagFinder`. */
export interface TagFinderOptions extends StructuralParseOptions {
  /**
   * Block bodies are Markdown: a tag or closer in their code spans and fences is code, and a tag in
   * one of their lists or quotations is left for whoever reads that body.
   */
  markdown?: boolean;
}

/** Gives the tag that starts at an offset of one text, if one does. */
export type TagLookup = (offset: number) => FoundTag | undefined;

/** Finds tags for another parser, such as one for Markdown. */
export interface TagFinder {
  readonly syntax: SyntaxConfig;
  /** Whether the head of a known tag stands at `offset`. It reads no further than that head. */
  hasHeadAt(text: string, offset: number): boolean;
  /** Prepares to look up tags in one text. Keep the result: it remembers what it has searched. */
  lookupIn(text: string): TagLookup;
  /** The name after the prefix at `offset`, known or not, whatever follows it. */
  nameAt(text: string, offset: number): string | undefined;
  /** Whether a line ends at `offset`, as it must after a closer. */
  endsLineAt(text: string, offset: number): boolean;
  /** As `lookupIn`. `isText` names the heads inside a tag that are none to the host. */
  argumentsIn(text: string, isText?: (offset: number) => boolean): ArgumentsLookup;
}

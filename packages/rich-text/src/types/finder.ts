import type { SyntaxConfig } from "@yume-dsl/syntax";
import type { StructuralParseOptions, TagForm } from "./options";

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
}

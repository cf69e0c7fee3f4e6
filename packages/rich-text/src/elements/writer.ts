import { wordSet } from "./word-set";

/**
 * The attributes of an element, by their HTML names. `true` stands for an attribute with no value.
 */
export type Attributes = Readonly<Record<string, string | true>>;

/**
 * Receives a document's elements and text in document order, and produces one output format from
 * them. Names and URLs have already been checked, but nothing has been escaped yet.
 */
export interface Writer {
  /** Starts an element. */
  open(name: string, attributes?: Attributes): void;
  /** Ends the innermost open element. */
  close(name: string): void;
  /** Adds a void element, such as `br` or `img`. */
  leaf(name: string, attributes?: Attributes): void;
  /** Adds text, which is not escaped yet. */
  text(text: string): void;
  /** Adds HTML unchanged. A writer that lacks this method receives raw HTML as elements. */
  html?(html: string): void;
  /** Ends the line between two blocks, unless the line has already ended. */
  endLine?(): void;
}

const VOID_ELEMENTS = wordSet(
  "area base br col embed hr img input link meta source track wbr",
  // These are obsolete, but a browser still gives them no content.
  "basefont bgsound frame keygen param",
);

const BLOCK_ELEMENTS = wordSet(
  "address article aside blockquote center details dialog dir div dl dd dt fieldset figcaption figure",
  "footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p pre search section",
  "summary table ul xmp",
);

/** Returns whether an element is void, which means that it has neither children nor an end tag. */
export const isVoidElement = (name: string): boolean => VOID_ELEMENTS.has(name.toLowerCase());

/** Returns whether an element ends an open paragraph. The name must be in lower case. */
export const isBlockElement = (name: string): boolean => BLOCK_ELEMENTS.has(name);

/** Returns whether a browser drops a line feed that directly follows this element's start tag. */
export const dropsFirstLineFeed = (name: string): boolean => /^(?:pre|textarea)$/i.test(name);

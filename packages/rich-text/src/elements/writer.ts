import { wordSet } from "./word-set";

/** By their names in HTML. `true` is an attribute with no value. */
export type Attributes = Readonly<Record<string, string | true>>;

/**
 * Takes a document's elements and text from start to end, and makes one kind of output of them.
 * Names and addresses are already checked. Nothing is escaped yet.
 */
export interface Writer {
  open(name: string, attributes?: Attributes): void;
  close(name: string): void;
  /** Adds a void element. */
  leaf(name: string, attributes?: Attributes): void;
  text(text: string): void;
  /** Adds markup as it is. A writer without this gets raw HTML as elements. */
  html?(html: string): void;
  /** Ends the line between two blocks, unless it is ended. */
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

/** Whether an element has neither children nor an end tag. */
export const isVoidElement = (name: string): boolean => VOID_ELEMENTS.has(name.toLowerCase());

/** Whether an element, named in lower case, ends a paragraph that is open. */
export const isBlockElement = (name: string): boolean => BLOCK_ELEMENTS.has(name);

/** Whether a browser drops a line feed straight after this element's start tag. */
export const dropsFirstLineFeed = (name: string): boolean => /^(?:pre|textarea)$/i.test(name);

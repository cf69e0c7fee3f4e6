export type Attributes = Record<string, string>;

/** Takes a document from start to end, and makes one kind of output of it. */
export interface Writer<T> {
  open(tag: string, attributes?: Attributes): void;
  close(tag: string): void;
  /** Adds a void element. */
  leaf(tag: string, attributes?: Attributes): void;
  /** Adds plain text. */
  text(text: string): void;
  /** Adds the author's HTML, which need not be balanced. */
  html(html: string): void;
  /** Adds what a plugin returned. */
  exported(part: T | string): void;
  /** Ends the line between two blocks, unless it is ended. */
  endLine(): void;
  /** Starts a separate output, for the content of a plugin that stands here. */
  branch(): Writer<T>;
  finish(): T;
}

const VOID_ELEMENTS = new Set(
  "area base br col embed hr img input link meta source track wbr".split(" "),
);

/** Whether an element, named in lower case, has neither children nor an end tag. */
export const isVoid = (tag: string): boolean => VOID_ELEMENTS.has(tag);

/** Whether a browser drops a line feed straight after this start tag. */
export const dropsFirstLineFeed = (tag: string): boolean => tag === "pre" || tag === "textarea";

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

/** Whether a browser drops a line feed straight after this start tag, named in lower case. */
export const dropsFirstLineFeed = (tag: string): boolean => tag === "pre" || tag === "textarea";

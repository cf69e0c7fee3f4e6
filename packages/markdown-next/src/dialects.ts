/** The names of the dialects. */
export type DialectName = "markdown-next" | "commonmark" | "gfm";

/** Every way in which the dialects differ. Nothing else may ask for a dialect by name. */
export interface Dialect {
  // Blocks
  tables: boolean;
  taskLists: boolean;

  // Inlines
  strikethrough: boolean;
  bareAddresses: boolean;
  /** Emphasis works next to CJK punctuation. */
  cjkEmphasis: boolean;
  /** The default of the `ruby` option. */
  ruby: boolean;

  // Output
  lineFeedsBetweenBlocks: boolean;
}

const commonmark: Dialect = {
  tables: false,
  taskLists: false,
  strikethrough: false,
  bareAddresses: false,
  cjkEmphasis: false,
  ruby: false,
  lineFeedsBetweenBlocks: true,
};

const gfm: Dialect = {
  ...commonmark,
  tables: true,
  taskLists: true,
  strikethrough: true,
  bareAddresses: true,
};

const markdownNext: Dialect = {
  ...gfm,
  bareAddresses: false,
  cjkEmphasis: true,
  ruby: true,
  lineFeedsBetweenBlocks: false,
};

export const DIALECTS: Record<DialectName, Dialect> = {
  "markdown-next": markdownNext,
  commonmark,
  gfm,
};

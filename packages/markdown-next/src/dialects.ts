/** The names of the dialects. */
export type DialectName = "markdown-next" | "commonmark" | "gfm";

/** Every way in which the dialects differ. Nothing else may ask for a dialect by name. */
export interface Dialect {
  // Blocks
  tables: boolean;
  taskLists: boolean;
  /** A fence that is never closed is paragraph text, and not code to the end of its container. */
  fencesNeedClosing: boolean;
  /** A paragraph in a quotation goes on in a line that lacks the `>`. */
  lazyQuotations: boolean;
  blankLineEndsList: boolean;
  /** Two spaces put a list inside an item, however wide that item's marker is. */
  twoSpaceNesting: boolean;
  /** An element that is void, or that closes on the line where it opens, starts no HTML block. */
  oneLineHtmlIsInline: boolean;

  // Inlines
  strikethrough: boolean;
  bareAddresses: boolean;
  /** Emphasis works next to CJK punctuation. */
  cjkEmphasis: boolean;
  /** The default of the `ruby` option. */
  ruby: boolean;

  // Output
  lineFeedsBetweenBlocks: boolean;
  /** Every line break in a paragraph is a `br`, with no line feed after it. */
  breaksEveryLine: boolean;
  /** A code block has its language on `pre`, not as a class of `code`, and no last line feed. */
  compactCode: boolean;
  /** In a quotation or an item, there is a `p` only if two paragraphs follow one another. */
  sparseParagraphs: boolean;
  /** Rows stand in `thead` and `tbody`. */
  tableSections: boolean;
  /** Empty raw elements in a line are written as ours are: `<br />` and `<i></i>`. */
  tidiesEmptyElements: boolean;
  /** Raw tags that change how HTML is read, such as `script` and `title`, are shown as text. */
  tagFilter: boolean;
}

const commonmark: Dialect = {
  tables: false,
  taskLists: false,
  fencesNeedClosing: false,
  lazyQuotations: true,
  blankLineEndsList: false,
  twoSpaceNesting: false,
  oneLineHtmlIsInline: false,
  strikethrough: false,
  bareAddresses: false,
  cjkEmphasis: false,
  ruby: false,
  lineFeedsBetweenBlocks: true,
  breaksEveryLine: false,
  compactCode: false,
  sparseParagraphs: false,
  tableSections: true,
  tidiesEmptyElements: false,
  tagFilter: false,
};

const gfm: Dialect = {
  ...commonmark,
  tables: true,
  taskLists: true,
  strikethrough: true,
  bareAddresses: true,
  tagFilter: true,
};

const markdownNext: Dialect = {
  ...gfm,
  fencesNeedClosing: true,
  lazyQuotations: false,
  blankLineEndsList: true,
  twoSpaceNesting: true,
  oneLineHtmlIsInline: true,
  bareAddresses: false,
  cjkEmphasis: true,
  ruby: true,
  lineFeedsBetweenBlocks: false,
  breaksEveryLine: true,
  compactCode: true,
  sparseParagraphs: true,
  tableSections: false,
  tidiesEmptyElements: true,
  tagFilter: false,
};

export const DIALECTS: Record<DialectName, Dialect> = {
  "markdown-next": markdownNext,
  commonmark,
  gfm,
};

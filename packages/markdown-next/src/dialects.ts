/** The names of the dialects. */
export type DialectName = "markdown-next" | "commonmark" | "gfm" | "yume";

/** The options that choose what is read. Each works in any dialect, which gives its default. */
export interface Extensions {
  /** Formulae between `$` or `$$`. `"latex"` also reads `\(…\)` and `\[…\]`. */
  math: boolean | "latex";
  /** GitHub's `[^label]` and `[^label]: text`. */
  footnotes: boolean;
  /** GitHub's quotations that begin with `[!NOTE]` and the like. */
  alerts: boolean;
  /** YAML or TOML at the start of the document. */
  frontMatter: boolean;
  /** Emphasis works beside CJK punctuation, and a bare address ends at it. */
  cjk: boolean;
  /** `｜base《reading》`. `"implicit"` needs no bar, and `"auto"` leaves Chinese book titles alone. */
  ruby: boolean | "implicit" | "auto";
  /**
   * Raw HTML. `false` shows it as text. So does `"minimal"`, but for `<br>` and comments. `"safe"`
   * keeps harmless elements and attributes. `true` passes it on: only for text that you trust.
   */
  html: boolean | "minimal" | "safe";
  /** Makes each line break in a paragraph a `br`. */
  breaks: boolean;
}

/** Every way in which the dialects differ. Nothing else may ask for a dialect by name. */
export interface Dialect {
  defaults: Extensions;
  /** Plugins are tags even without the `syntax` option. */
  hasSyntax: boolean;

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
  /** A plugin's marker with lines under it is no code, however far it is indented. */
  markersIgnoreIndent: boolean;
  /** An element that is void, or that closes on the line where it opens, starts no HTML block. */
  oneLineHtmlIsInline: boolean;

  // Inlines
  strikethrough: boolean;
  bareAddresses: boolean;
  /** `name@1.2.3` is no mail address, as on GitHub, though its specification would make it one. */
  sparesVersions: boolean;
  /** In a tag's arguments an escaped bracket or bar is text, and no part of a link or a ruby. */
  escapedTokensAreText: boolean;
  /** Where the specifications are silent, on white space and on `\\|` in a row, it is remark's. */
  followsRemark: boolean;

  // Output
  lineFeedsBetweenBlocks: boolean;
  lineFeedAfterBreak: boolean;
  /** The language of a fence ends before `:` or `{`. */
  cutsLanguage: boolean;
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
  defaults: {
    math: false,
    footnotes: false,
    alerts: false,
    frontMatter: false,
    cjk: false,
    ruby: false,
    html: true,
    breaks: false,
  },
  hasSyntax: false,
  tables: false,
  taskLists: false,
  fencesNeedClosing: false,
  lazyQuotations: true,
  blankLineEndsList: false,
  twoSpaceNesting: false,
  markersIgnoreIndent: false,
  oneLineHtmlIsInline: false,
  strikethrough: false,
  bareAddresses: false,
  sparesVersions: false,
  escapedTokensAreText: false,
  followsRemark: false,
  lineFeedsBetweenBlocks: true,
  lineFeedAfterBreak: true,
  cutsLanguage: false,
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
  defaults: { ...gfm.defaults, cjk: true, ruby: true, breaks: true },
  fencesNeedClosing: true,
  lazyQuotations: false,
  blankLineEndsList: true,
  twoSpaceNesting: true,
  markersIgnoreIndent: true,
  oneLineHtmlIsInline: true,
  bareAddresses: false,
  lineFeedsBetweenBlocks: false,
  lineFeedAfterBreak: false,
  compactCode: true,
  sparseParagraphs: true,
  tableSections: false,
  tidiesEmptyElements: true,
  tagFilter: false,
};

const yume: Dialect = {
  ...gfm,
  defaults: {
    math: true,
    footnotes: true,
    alerts: true,
    frontMatter: true,
    cjk: true,
    ruby: "auto",
    html: "minimal",
    breaks: false,
  },
  hasSyntax: true,
  sparesVersions: true,
  escapedTokensAreText: true,
  followsRemark: true,
  cutsLanguage: true,
  tagFilter: false,
};

export const DIALECTS: Record<DialectName, Dialect> = {
  "markdown-next": markdownNext,
  commonmark,
  gfm,
  yume,
};

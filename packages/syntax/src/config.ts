/** The delimiters of the tag language. Each delimiter may be several characters long. */
export interface SyntaxInput {
  /** Starts a tag. Default: `$$`. */
  tagPrefix: string;
  /** Follows the tag name and starts the arguments. Default: `(`. */
  tagOpen: string;
  /** The closing counterpart of `tagOpen`. Default: `)`. */
  tagClose: string;
  /** Separates one argument from the next. Default: `|`. */
  tagDivider: string;
  /** Ends an inline tag. It must start with `tagClose`. Default: `)$$`. */
  endTag: string;
  /** Ends the arguments and starts a raw body. Default: `)%`. */
  rawOpen: string;
  /** Ends the arguments and starts a block body. Default: `)*`. */
  blockOpen: string;
  /** Ends a block body. Default: `*end$$`. */
  blockClose: string;
  /** Ends a raw body. Default: `%end$$`. */
  rawClose: string;
  /** Turns the delimiter that follows it into plain text. Default: a backslash. */
  escapeChar: string;
}

/** A complete set of delimiters, as returned by `createSyntax` or `createEasySyntax`. */
export interface SyntaxConfig extends SyntaxInput {
  /** All the delimiters except `tagPrefix`, sorted from longest to shortest. */
  escapableTokens: string[];
}

type EasyOverrides = Partial<SyntaxInput> & { closeMiddle?: string };

/** The default delimiters, with which a tag looks like `$$name(…)$$`. */
export const DEFAULT_SYNTAX: SyntaxInput = {
  tagPrefix: "$$",
  tagOpen: "(",
  tagClose: ")",
  tagDivider: "|",
  endTag: ")$$",
  rawOpen: ")%",
  blockOpen: ")*",
  blockClose: "*end$$",
  rawClose: "%end$$",
  escapeChar: "\\",
};

const FIELDS = Object.keys(DEFAULT_SYNTAX) as (keyof SyntaxInput)[];

/** The distinct delimiters in the order to try them: where one begins another, the longer wins. */
export const longestFirst = (tokens: string[]): string[] =>
  [...new Set(tokens)].sort((a, b) => b.length - a.length);

/**
 * Returns the default syntax with the delimiters in `overrides` replaced. No delimiter is derived
 * from another: use `createEasySyntax` for that.
 */
export function createSyntax(overrides?: Partial<SyntaxInput>): SyntaxConfig {
  const syntax = { ...DEFAULT_SYNTAX };
  for (const field of FIELDS) syntax[field] = overrides?.[field] ?? syntax[field];
  const escapableTokens = longestFirst([
    syntax.endTag,
    syntax.rawOpen,
    syntax.blockOpen,
    syntax.rawClose,
    syntax.blockClose,
    syntax.tagOpen,
    syntax.tagClose,
    syntax.tagDivider,
    syntax.escapeChar,
  ]);
  return { ...syntax, escapableTokens };
}

/**
 * Creates a syntax whose compound delimiters are derived from the simple ones. For example,
 * `{ tagPrefix: "@@" }` also sets `)@@`, `%end@@` and `*end@@`. The field `closeMiddle` replaces
 * the word in the middle of the last two, which is `end` by default.
 */
export function createEasySyntax(overrides: EasyOverrides = {}): SyntaxConfig {
  const {
    tagPrefix = DEFAULT_SYNTAX.tagPrefix,
    tagClose = DEFAULT_SYNTAX.tagClose,
    closeMiddle = "end",
    endTag = tagClose + tagPrefix,
    rawOpen = `${tagClose}%`,
    blockOpen = `${tagClose}*`,
    blockClose = `*${closeMiddle}${tagPrefix}`,
    rawClose = `%${closeMiddle}${tagPrefix}`,
  } = overrides;
  return createSyntax({ ...overrides, endTag, rawOpen, blockOpen, blockClose, rawClose });
}

/**
 * Returns whether two configurations have the same delimiters. A missing delimiter counts as the
 * default one.
 */
export const isSameSyntax = (a?: Partial<SyntaxInput>, b?: Partial<SyntaxInput>): boolean =>
  FIELDS.every(
    (field) => (a?.[field] ?? DEFAULT_SYNTAX[field]) === (b?.[field] ?? DEFAULT_SYNTAX[field]),
  );

/**
 * Works like `createSyntax`, but throws if the parser cannot work with the resulting delimiters.
 * The error message names the invalid field.
 */
export function resolveSyntax(overrides?: Partial<SyntaxInput>): SyntaxConfig {
  const syntax = createSyntax(overrides);
  const refuse = (reason: string): never => {
    throw new Error(`Invalid structural syntax: ${reason}.`);
  };
  for (const field of FIELDS) {
    const token: unknown = syntax[field];
    if (typeof token !== "string" || !token) refuse(`${field} must be a non-empty string`);
  }
  const { endTag, tagClose } = syntax;
  if (!endTag.startsWith(tagClose)) {
    refuse(`endTag "${endTag}" must start with tagClose "${tagClose}" for inline parsing`);
  }
  return syntax;
}

/** The delimiters of the tag language. Each may be several characters long. */
export interface SyntaxInput {
  /** Starts a tag. Default: `$$`. */
  tagPrefix: string;
  /** Follows the name and starts the arguments. Default: `(`. */
  tagOpen: string;
  /** Pairs with `tagOpen`. Default: `)`. */
  tagClose: string;
  /** Divides arguments. Default: `|`. */
  tagDivider: string;
  /** Ends an inline tag, and must start with `tagClose`. Default: `)$$`. */
  endTag: string;
  /** Ends the arguments and starts a raw body. Default: `)%`. */
  rawOpen: string;
  /** Ends the arguments and starts a block body. Default: `)*`. */
  blockOpen: string;
  /** Ends a block body. Default: `*end$$`. */
  blockClose: string;
  /** Ends a raw body. Default: `%end$$`. */
  rawClose: string;
  /** Makes the delimiter after it plain text. Default: a backslash. */
  escapeChar: string;
}

/** A complete syntax, as made by `createSyntax` or `createEasySyntax`. */
export interface SyntaxConfig extends SyntaxInput {
  /** Every delimiter but `tagPrefix`, longest first. */
  escapableTokens: string[];
}

type EasyOverrides = Partial<SyntaxInput> & { closeMiddle?: string };

/** The `$$name(…)$$` family. */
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

/** Lays `overrides` over the default delimiters, one by one. Nothing is derived. */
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
 * Makes a syntax whose compound delimiters follow the simple ones: `{ tagPrefix: "@@" }` also gives
 * `)@@`, `%end@@` and `*end@@`. `closeMiddle` replaces the word `end`.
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

/** Whether two configurations spell every delimiter alike. A missing delimiter is the default one. */
export const isSameSyntax = (a?: Partial<SyntaxInput>, b?: Partial<SyntaxInput>): boolean =>
  FIELDS.every(
    (field) => (a?.[field] ?? DEFAULT_SYNTAX[field]) === (b?.[field] ?? DEFAULT_SYNTAX[field]),
  );

/** Like `createSyntax`, but throws an error that names the field if the result cannot be parsed. */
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

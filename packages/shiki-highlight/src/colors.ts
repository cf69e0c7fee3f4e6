/** The colour of each part of a document. */
export interface HighlightColors {
  /** The colour of a tag's name. */
  tagName: string;
  /** The colour of the tag prefix, both at the start and at the end of a tag. */
  punct: string;
  /** The colour of the parentheses around the arguments. */
  bracket: string;
  /** The colour of the divider between arguments. */
  separator: string;
  /** The colour of the `%` or `*` that marks a body as raw or block, at both ends of the body. */
  operator: string;
  /** The colour of the word `end` in the closer of a body. */
  end: string;
  /** The colour of an escape character and the delimiter that it escapes. */
  escape: string;
  /** The colour of text in arguments. */
  argText: string;
  /** The colour of text in a raw or block body. */
  contentText: string;
}

/** The palette for a light background. */
export const DEFAULT_COLORS: HighlightColors = {
  tagName: "#0550AE",
  punct: "#CF222E",
  bracket: "#6639BA",
  separator: "#953800",
  operator: "#1A7F37",
  end: "#8250DF",
  escape: "#116329",
  argText: "#0A3069",
  contentText: "#0A7EA4",
};

/**
 * The palette for a dark background, with the same hues as `DEFAULT_COLORS`. Pass it as the
 * `colors` option.
 */
export const DARK_COLORS: HighlightColors = {
  tagName: "#6CB6FF",
  punct: "#FF8A80",
  bracket: "#B79CFF",
  separator: "#FFAB5E",
  operator: "#5FD47A",
  end: "#DDB0FF",
  escape: "#A2E8A0",
  argText: "#B4D8FF",
  contentText: "#5CCFE0",
};

const ROLES = Object.keys(DEFAULT_COLORS) as (keyof HighlightColors)[];

/** A copy of `base` with the colours that `overrides` gives. */
export function overrideColors(
  base: HighlightColors,
  overrides?: Partial<HighlightColors>,
): HighlightColors {
  const colors = { ...base };
  for (const role of ROLES) colors[role] = overrides?.[role] ?? base[role];
  return colors;
}

/**
 * Returns a complete palette. Colours that are missing from `overrides` come from `DEFAULT_COLORS`.
 */
export const resolveColors = (overrides?: Partial<HighlightColors>): HighlightColors =>
  overrideColors(DEFAULT_COLORS, overrides);

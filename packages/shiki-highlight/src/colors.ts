/** A colour for each part of a document. */
export interface HighlightColors {
  /** The name of a tag. */
  tagName: string;
  /** The prefix, where it starts a tag and where it ends one. */
  punct: string;
  /** The brackets around the arguments. */
  bracket: string;
  /** The divider between arguments. */
  separator: string;
  /** The marks that tell a raw body from a block body, at both of its ends. */
  operator: string;
  /** The word in the closer of a body. */
  end: string;
  /** An escape, with the delimiter that it escapes. */
  escape: string;
  /** Text in arguments. */
  argText: string;
  /** Text in a raw or block body. */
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

/** The palette for a dark background, in the same hues. Pass it as `colors`. */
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

/** Fills in what `overrides` leaves out from `DEFAULT_COLORS`. */
export const resolveColors = (overrides?: Partial<HighlightColors>): HighlightColors =>
  overrideColors(DEFAULT_COLORS, overrides);

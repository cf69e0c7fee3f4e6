// How the command and the chat package set up Shiki and KaTeX, above all to be safe with untrusted input.

/** Their contrast meets WCAG AA on the backgrounds of our code blocks. */
export const CODE_THEMES = {
  light: "github-light-high-contrast",
  dark: "github-dark-default",
} as const;

/** A grammar's time on one line can grow with the square of its length. */
export const LONGEST_COLOURED_LINE = 1000;

export const KATEX_OPTIONS = { strict: "ignore", maxSize: 50 } as const;

const LONGEST_TEX = 20_000;

// A macro that doubles its argument lets a few characters fill the memory. The last three commands write
// to the console.
const REFUSED_COMMAND =
  /\\(?:[egx]?def|(?:future)?let|(?:re)?newcommand|providecommand|(?:err)?message|show)(?![a-zA-Z])/;

// So does the count of columns of `alignat` and its kin. A name that is not plain letters may spell those.
const REFUSED_ENVIRONMENT =
  /\\begin(?![a-zA-Z])(?!\s*\{(?:[a-zA-Z]+(?<!at)\*?\}|[a-zA-Z]+\*?\}\s*\{\s*\d{1,2}\s*\}))/;

/** How much of the start of some TeX may be given to KaTeX. */
export function harmlessLengthOf(tex: string): number {
  const refused = [REFUSED_COMMAND, REFUSED_ENVIRONMENT].map((pattern) => tex.search(pattern));
  return Math.min(tex.length, LONGEST_TEX, ...refused.filter((offset) => offset >= 0));
}

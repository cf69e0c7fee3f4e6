// What Shiki and KaTeX need to be safe with untrusted input. The command and the chat package use both.

/** A grammar's time on one line can grow with the square of its length. */
export const LONGEST_COLOURED_LINE = 1000;

export const KATEX_OPTIONS = { strict: "ignore", maxSize: 50 } as const;

const LONGEST_TEX = 20_000;

// A macro that doubles its argument, or a count of columns, lets a few characters fill the memory.
// The last three commands write to the console.
const REFUSED =
  /\\(?:[egx]?def|(?:future)?let|(?:re)?newcommand|providecommand|(?:err)?message|show)(?![a-zA-Z])|at\*?\s*\}\s*\{(?!\s*\d{1,2}\s*\})/;

export const isHarmlessTex = (tex: string): boolean =>
  tex.length <= LONGEST_TEX && !REFUSED.test(tex);

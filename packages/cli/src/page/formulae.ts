import type { Finish } from "../render/readers";
import { withMathLetters } from "./math-letters";

const MAX_LENGTH = 20_000;

// A macro that doubles its argument, or a count of columns, lets a few characters fill the memory.
// The last three commands write to the console.
const REFUSED =
  /\\(?:[egx]?def|(?:future)?let|(?:re)?newcommand|providecommand|(?:err)?message|show)(?![a-zA-Z])|at\*?\s*\}\s*\{(?!\s*\d{1,2}\s*\})/;

const THIN_SPACE = '<mspace width="0.17em"></mspace>';

/** TeX sets a name such as `cos` apart from the letters beside it. MathML only marks it, with U+2061. */
const withOperatorSpaces = (mathml: string): string =>
  mathml
    .replace(/(?<=<\/m[in]>)(?=(?:<ms[a-z]+><mrow>)?<mi>\w+<\/mi><mo>\u2061)/g, THIN_SPACE)
    .replace(/(?<=<mo>\u2061<\/mo>)(?=<m(?:[in]|su[bp]|frac)\b)/g, THIN_SPACE);

/** The typesetter gives nothing for TeX that it cannot or will not read, which then stays source. */
export async function loadTypesetter(): Promise<Finish["typeset"]> {
  const { default: katex } = await import("katex");
  return (tex, displayMode) => {
    if (tex.length > MAX_LENGTH || REFUSED.test(tex)) return undefined;
    try {
      const options = { output: "mathml", displayMode, strict: "ignore", maxSize: 50 } as const;
      const html = withMathLetters(withOperatorSpaces(katex.renderToString(tex, options)));
      return displayMode ? `<div class="yume-math">${html}</div>` : html;
    } catch {
      return undefined;
    }
  };
}

// The rules for cells and `menclose` stand in for attributes that Chromium ignores.
export const formulaStyles: string = `
math { font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", math; font-size: 1.1em; }
.katex { display: inline-flex; max-width: 100%; overflow: auto hidden; padding: 0.3em 0.05em; margin: -0.3em 0; }
.yume-math { margin: 1rem 0; padding: 0.25rem 0; overflow: auto hidden; }
.yume-math > .katex { display: block; min-width: max-content; overflow: visible; padding: 0; margin: 0; }
mfrac { margin: 0 0.1em; }
mtd { padding: 0.2em 0.4em; }
mtable[columnalign^="left"] > mtr > mtd { text-align: -webkit-left; }
mtable[columnalign^="right left"] > mtr > mtd:nth-child(odd) { text-align: -webkit-right; padding-right: 0; }
mtable[columnalign^="right left"] > mtr > mtd:nth-child(even) { text-align: -webkit-left; padding-left: 0; }
mtable[width="100%"] { width: 100%; }
mtd[width="50%"] { width: 50%; }
menclose[notation="box"] { padding: 0.2em; border: 1px solid; }
menclose[notation$="strike"] { background: linear-gradient(to top left, #0000 47%, currentColor 50%, #0000 53%); }
`;

import { harmlessLengthOf, KATEX_OPTIONS } from "@yume-dsl/render/internal/untrusted";
import type { Finish } from "../render/readers";
import { katexStylesFor } from "./katex-styles";

/** The markup of a formula is about a hundred times its TeX. */
const MAX_TYPESET = 2_000_000;

/** Sets the formulae of one page in KaTeX's HTML, with its MathML for screen readers. */
export interface Typesetter {
  /** Gives nothing for TeX that it cannot or will not read, which then stays source. */
  typeset: Finish["typeset"];
  /** What the formulae so far need, with their fonts. */
  styles(): string;
}

// A wide formula scrolls on its own, and its number stays clear of it.
const ON_ANY_SCREEN = `
.katex { font-size: 1.1em; }
.katex-display { overflow: auto hidden; padding: 0.3em 0; }
.katex-display > .katex { min-width: max-content; }
.katex-display > .katex > .katex-html:has(> .tag) { padding: 0 3em; }
.katex .katex-mathml { position: fixed; }
:not(.katex-display) > .katex { display: inline-flex; max-width: 100%; overflow: auto hidden; padding: 0.3em 0.05em; margin: -0.3em 0; }
`;

export async function loadTypesetter(): Promise<Typesetter> {
  const { default: katex } = await import("katex");
  const classes = new Set<string>();
  let room = MAX_TYPESET;
  function typeset(tex: string, displayMode: boolean): string | undefined {
    if (tex.length > Math.min(room, harmlessLengthOf(tex))) return undefined;
    room -= tex.length;
    try {
      const html = katex.renderToString(tex, { ...KATEX_OPTIONS, displayMode });
      for (const [, names] of html.matchAll(/ class="([^"]*)"/g))
        for (const name of names.split(" ")) classes.add(name);
      return html;
    } catch {
      return undefined;
    }
  }
  return {
    typeset,
    styles: () => (classes.size > 0 ? katexStylesFor(classes) + ON_ANY_SCREEN : ""),
  };
}

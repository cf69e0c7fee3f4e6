// KaTeX's own stylesheet, with the fonts inside it, so that a page stays one file.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const NOTICE = "/* Styles and fonts of KaTeX, https://katex.org. MIT licence. */\n";

const FONT_FACE = /@font-face\{[^}]*\}/g;
const RULE = /([^{}]+)\{([^}]*)\}/g;
const FAMILY = /KaTeX_[A-Za-z\d]+/;

/** The families that some rule gives to an element with these classes. */
function familiesFor(classes: ReadonlySet<string>, rules: string): Set<string> {
  const mayMatch = (selector: string): boolean =>
    Array.from(selector.matchAll(/\.([\w-]+)/g)).every(([, name]) => classes.has(name));
  const families = new Set<string>();
  for (const [, selectors, declarations] of rules.matchAll(RULE)) {
    const family = FAMILY.exec(declarations)?.[0];
    if (family && selectors.split(",").some(mayMatch)) families.add(family);
  }
  return families;
}

/** Leaves out the fonts that no formula with these classes can use. All of them are 350 KB. */
export function katexStylesFor(classes: ReadonlySet<string>): string {
  const path = createRequire(import.meta.url).resolve("katex/dist/katex.min.css");
  const styles = readFileSync(path, "utf8");
  const families = familiesFor(classes, styles.replace(FONT_FACE, ""));
  const withFont = (face: string): string =>
    face.replace(/src:url\(([^)]+\.woff2)\)[^;}]*/, (_, file: string) => {
      const data = readFileSync(join(dirname(path), file), "base64");
      return `src:url(data:font/woff2;base64,${data}) format("woff2")`;
    });
  return (
    NOTICE +
    styles.replace(FONT_FACE, (face) => (families.has(FAMILY.exec(face)![0]) ? withFont(face) : ""))
  );
}

// The build writes this string to `style.css`, so this file imports nothing.
// Backgrounds are translucent and text keeps the page's colour, so the tags stay readable on a page
// that does not follow the system's colour scheme.

/** Each light colour stands where it is used, as the fallback of its variable. */
const DARK_COLOURS = Object.entries({
  text: "#e2e5ec",
  page: "#15171c",
  blue: "#82b4ff",
  amber: "#f0b752",
  green: "#5fd38a",
  purple: "#c4a2ff",
  red: "#ff9492",
});

// Variables are inherited, so the nearest element that names a theme decides.
const DARK = DARK_COLOURS.map(([name, colour]) => `--yume-${name}: ${colour};`).join(" ");
const LIGHT = DARK_COLOURS.map(([name]) => `--yume-${name}: initial;`).join(" ");

/** CSS for the standard tags and alerts, light and dark. The class `yume-document` styles a whole page. */
export const stylesheet: string = `.yume-document {
  color-scheme: var(--yume-scheme, light dark);
  max-width: 44rem;
  margin: 2rem auto;
  padding: 0 1rem;
  font: 1rem/1.65 system-ui, sans-serif;
  overflow-wrap: break-word;
  color: var(--yume-text, #1f2430);
  background: var(--yume-page, #fff);
}
.yume-document a { color: var(--yume-blue, #1a5fd0); }
.yume-document rt { font-size: 0.6em; }
.yume-document code:not(pre *) {
  padding: 0.1em 0.35em;
  border-radius: 4px;
  font: 0.875em ui-monospace, monospace;
  background: #8882;
}
.yume-document :is(h1, h2, h3, h4, h5, h6) { margin: 1.6em 0 0.6em; line-height: 1.25; }
.yume-document h1 { margin-top: 1em; font-size: clamp(1.6rem, 6vw, 2rem); }
.yume-document :is(h1, h2) { padding-bottom: 0.25em; border-bottom: 1px solid #8884; }
.yume-document :is(h5, h6) { font-size: 0.9em; }
.yume-document hr { margin: 2rem 0; border: 0; border-top: 2px solid #8884; }
.yume-document img { max-width: 100%; }
.yume-document sup { line-height: 0; }
.yume-document :is(ul, ol) { padding-inline-start: 1.75em; }
.yume-document ul > li:has(> input, > p:first-child > input) { list-style: none; }
.yume-document ul > li :is(li > input, p > input) { margin: 0 0.2em 0 -1.4em; vertical-align: middle; }
.yume-document blockquote { margin: 1rem 0; padding: 0 1rem; border-inline-start: 4px solid #8886; }
.yume-document pre:not(.yume-code, .yume-code *) {
  padding: 0.6rem 0.9rem;
  border-radius: 6px;
  overflow-x: auto;
  font: 0.875em/1.55 ui-monospace, monospace;
  background: #8882;
}
.yume-document pre code { font: inherit; }
.yume-document table { display: block; margin: 1rem 0; overflow-x: auto; border-collapse: collapse; }
.yume-document :is(th, td) { padding: 0.35rem 0.75rem; border: 1px solid #8885; }
.yume-document th { background: #8881; }
.yume-document th:not([align]) { text-align: start; }
.yume-document kbd { padding: 0.1em 0.35em; border: 1px solid #8886; border-radius: 4px; font-size: 0.85em; }
.yume-document dt { font-weight: 600; }
.yume-document summary { cursor: pointer; }
.yume-document .footnotes { margin-top: 2rem; border-top: 1px solid #8884; font-size: 0.875em; }
.yume-document .sr-only {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
}

.yume-thin { font-weight: 300; }
.yume-center { text-align: center; }
.yume-image { max-width: 100%; vertical-align: middle; }

.yume-callout, .yume-collapse, .yume-code {
  margin: 0.5rem 0;
  padding: 0.6rem 0.9rem;
  border-radius: 6px;
}
.yume-callout { border-inline-start: 4px solid var(--yume-accent); }
.yume-info, .yume-note { --yume-accent: var(--yume-blue, #1a5fd0); background: #3b82f61a; }
.yume-warning { --yume-accent: var(--yume-amber, #935800); background: #f59e0b1f; }
.yume-tip { --yume-accent: var(--yume-green, #17713a); background: #22c55e1a; }
.yume-important { --yume-accent: var(--yume-purple, #7239d1); background: #a855f71a; }
.yume-caution { --yume-accent: var(--yume-red, #c0232c); background: #ef44441a; }
.yume-title { font-weight: 600; color: var(--yume-accent); }
.yume-title + *, .yume-collapse > summary + * { margin-top: 0.25rem; }
.yume-callout > :last-child, .yume-collapse > :last-child { margin-bottom: 0; }

.yume-collapse { border: 1px solid #8885; }
.yume-collapse > summary { font-weight: 600; cursor: pointer; }

.yume-code { overflow-x: auto; font: 0.875em/1.55 ui-monospace, monospace; background: #8882; }
.yume-code > :is(code, pre) { margin: 0; font: inherit; }
.yume-code[data-title]::before {
  content: attr(data-title);
  display: block;
  margin-bottom: 0.35rem;
  font-family: system-ui, sans-serif;
  font-weight: 600;
  opacity: 0.7;
}

@media (prefers-color-scheme: dark) {
  :root, :host { ${DARK} }
}
.light, [data-theme*="light"] { ${LIGHT} --yume-scheme: light; }
.dark, [data-theme*="dark"] { ${DARK} --yume-scheme: dark; }
`;

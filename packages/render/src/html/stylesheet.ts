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

// Variables are inherited, so the nearest element that names a theme decides. A minifier may move the
// rule for the system's theme to the end, so that has no specificity.
const DARK = DARK_COLOURS.map(([name, colour]) => `--yume-${name}: ${colour};`).join(" ");
const LIGHT = DARK_COLOURS.map(([name]) => `--yume-${name}: initial;`).join(" ");

/**
 * The CSS for the built-in tags and alerts, with light and dark colours. The class `yume-document`
 * styles a whole page.
 */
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
.yume-document ul > li > input, .yume-document ul > li > p > input { margin: 0 0.2em 0 -1.4em; vertical-align: middle; }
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
.yume-document kbd, .yume-kbd { padding: 0.1em 0.35em; border: 1px solid #8886; border-radius: 4px; font-size: 0.85em; }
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
.yume-caution, .yume-danger { --yume-accent: var(--yume-red, #c0232c); background: #ef44441a; }
.yume-title { font-weight: 600; color: var(--yume-accent); }
.yume-title + *, .yume-collapse > summary + * { margin-top: 0.25rem; }
.yume-callout > :last-child, .yume-collapse > :last-child { margin-bottom: 0; }

.yume-collapse, .yume-details { border: 1px solid #8885; }
.yume-collapse > summary { font-weight: 600; cursor: pointer; }

.yume-code { overflow-x: auto; font: 0.875em/1.55 ui-monospace, monospace; background: #8882; }
.yume-code > :is(code, pre) { margin: 0; font: inherit; }
.yume-code[data-title]::before, .yume-titled[data-title]::before {
  content: attr(data-title);
  display: block;
  margin-bottom: 0.35rem;
  font-family: system-ui, sans-serif;
  font-weight: 600;
  opacity: 0.7;
}

.yume-mark { padding: 0 0.15em; border-radius: 3px; color: inherit; background: #facc1559; }
.yume-badge {
  padding: 0.1em 0.55em;
  border: 1px solid color-mix(in srgb, currentColor 45%, transparent);
  border-radius: 1em;
  font-size: max(0.6em, 0.8rem);
  font-weight: 600;
  vertical-align: 0.1em;
  white-space: nowrap;
}
.yume-badge[data-tone="info"] { color: var(--yume-blue, #1a5fd0); }
.yume-badge[data-tone="good"] { color: var(--yume-green, #17713a); }
.yume-badge[data-tone="warning"] { color: var(--yume-amber, #935800); }
.yume-badge[data-tone="bad"] { color: var(--yume-red, #c0232c); }

.yume-tabs { position: relative; display: flex; flex-wrap: wrap; margin: 1rem 0; }
.yume-tabs > * { order: 2; width: 100%; }
.yume-tab { display: contents; }
.yume-tab > input { position: absolute; top: 0; margin: 0; opacity: 0; pointer-events: none; }
.yume-tab > label {
  position: relative;
  margin: 0 0 -1px;
  padding: 0.4rem 0.9rem;
  border-bottom: 2px solid transparent;
  font-weight: 600;
  cursor: pointer;
}
.yume-tab > label:hover { border-color: #888; }
.yume-tab > :checked + label { border-color: currentColor; color: var(--yume-blue, #1a5fd0); }
.yume-tab > :focus-visible + label { border-radius: 4px; outline: 2px solid; outline-offset: -2px; }
.yume-tab-panel { order: 1; width: 100%; min-width: 0; margin: 0; padding-top: 0.75rem; border-top: 1px solid #8885; }
.yume-tabs:has(> .yume-tab > :checked) > .yume-tab > input:not(:checked) ~ .yume-tab-panel,
.yume-tab ~ .yume-tab > input:not(:checked) ~ .yume-tab-panel { display: none; }
.yume-tab-panel > :first-child { margin-top: 0 !important; }
.yume-tab-panel > :last-child, .yume-card > :last-child { margin-bottom: 0 !important; }
@media (forced-colors: active) {
  .yume-tab > input:not(:checked) + label { border-color: Canvas; }
}
@media print {
  .yume-tabs, .yume-tab > label, .yume-tab-panel { display: block !important; }
}

.yume-cards {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(14rem, 100%), 1fr));
  gap: 0.75rem;
  margin: 1rem 0;
}
.yume-card { position: relative; margin: 1rem 0; padding: 0.8rem 1rem; border: 1px solid #8885; border-radius: 8px; }
.yume-cards > .yume-card { margin: 0; }
.yume-card:has(> .yume-card-title > a:is(:hover, :focus-visible)) { border-color: var(--yume-blue, #1a5fd0); }
.yume-card-title { margin-bottom: 0.25rem; font-weight: 600; }
.yume-card > .yume-card-title + * { margin-top: 0; }
.yume-card > .yume-card-title > a { text-decoration: none; }
.yume-card-title > a::after { content: ""; position: absolute; inset: 0; }
.yume-card :is(a, pre, label, summary):not(.yume-card-title > a) { position: relative; }
.yume-card-icon:not(:empty) { margin-inline-end: 0.5em; }

.yume-steps.yume-steps > ol { padding-inline-start: 0; list-style: none; }
.yume-steps.yume-steps > ol > li { position: relative; min-height: 2rem; margin: 0; padding: 0.1rem 0 1rem; padding-inline-start: 2.6rem; }
.yume-steps.yume-steps > ol > li > :first-child { margin-top: 0; }
.yume-steps.yume-steps > ol > li > :last-child { margin-bottom: 0; }
.yume-steps > ol > li::before {
  content: counter(list-item);
  position: absolute;
  top: 0;
  inset-inline-start: 0;
  width: 1.8rem;
  border-radius: 0.9rem;
  font-size: 0.875rem;
  font-weight: 600;
  line-height: 1.8rem;
  text-align: center;
  background: #8883;
}
.yume-steps > ol > li:not(:last-child)::after {
  content: "";
  position: absolute;
  inset-block: 2.1rem 0.3rem;
  inset-inline-start: 0.9rem;
  border-inline-start: 1px solid #8885;
}

.yume-toc { margin: 1rem 0; border-inline-start: 2px solid #8885; }
.yume-toc.yume-toc :is(ul, li) { margin: 0; list-style: none; }
.yume-toc.yume-toc ul { padding-inline-start: 1rem; }
.yume-toc a { display: inline-block; padding: 0.1rem 0; }

@media (prefers-color-scheme: dark) {
  :where(:root), :host { ${DARK} }
}
.light, [data-theme*="light"] { ${LIGHT} --yume-scheme: light; }
.dark, [data-theme*="dark"] { ${DARK} --yume-scheme: dark; }
`;

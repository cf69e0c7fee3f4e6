// The build writes this string to `style.css`, so this file imports nothing.
// Backgrounds are translucent and text keeps the page's colour, so the tags stay readable on a page
// that does not follow the system's colour scheme.

/** CSS for the standard tags, light and dark. The class `yume-document` styles a whole page. */
export const stylesheet: string = `.yume-document {
  color-scheme: light dark;
  max-width: 44rem;
  margin: 2rem auto;
  padding: 0 1rem;
  font: 1rem/1.65 system-ui, sans-serif;
  overflow-wrap: break-word;
  color: #1f2430;
  background: #fff;
}
.yume-document a { color: #1a5fd0; }
.yume-document rt { font-size: 0.6em; }
.yume-document code:not(pre *) {
  padding: 0.1em 0.35em;
  border-radius: 4px;
  font: 0.875em ui-monospace, monospace;
  background: #8882;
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
.yume-info { --yume-accent: #1a5fd0; background: #3b82f61a; }
.yume-warning { --yume-accent: #935800; background: #f59e0b1f; }
.yume-title { font-weight: 600; color: var(--yume-accent); }

.yume-collapse { border: 1px solid #8885; }
.yume-collapse > summary { font-weight: 600; cursor: pointer; }

.yume-code { overflow-x: auto; font: 0.875em/1.55 ui-monospace, monospace; background: #8882; }
.yume-code > code { font: inherit; }
.yume-code[data-title]::before {
  content: attr(data-title);
  display: block;
  margin-bottom: 0.35rem;
  font-family: system-ui, sans-serif;
  font-weight: 600;
  opacity: 0.7;
}

@media (prefers-color-scheme: dark) {
  .yume-document { color: #e2e5ec; background: #15171c; }
  .yume-document a { color: #82b4ff; }
  .yume-info { --yume-accent: #82b4ff; }
  .yume-warning { --yume-accent: #f0b752; }
}
`;

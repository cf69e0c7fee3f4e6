import { stylesheet } from "@yume-dsl/render";

const ID = "virtual:yume-dsl.css";

/** The module that every page starts from, on the server too. It imports the theme. */
const APP = /vitepress[\\/]dist[\\/]client[\\/]app[\\/]index\.js(?:\?|$)/;

/** A light site has no class that says so, and must not follow the system. */
const LIGHT = /^\.light,/m;

const FOR_SITE = `
.vp-doc .yume-callout, .vp-doc .yume-collapse, .vp-doc .yume-paragraph { margin: 16px 0; line-height: 28px; }
.vp-doc :is(.yume-title, .yume-collapse > summary) + * { margin-top: 0.25rem; }
.vp-doc :is(.yume-callout, .yume-collapse) > :last-child { margin-bottom: 0; }
.vp-doc .yume-collapse > summary { margin: 0; }
.vp-doc .yume-image { display: inline-block; }
div.yume-code { margin: 16px 0; padding: 0; overflow: visible; font: inherit; background: none; }
.vp-doc div.yume-code > div[class*="language-"] { margin-block: 0; }
/* On a phone VitePress widens code to the edges of the screen, which is out of a box. */
.vp-doc :is(.yume-callout, .yume-collapse, .yume-card) div[class*="language-"] { margin-inline: 0; border-radius: 8px; }
`;

/** As much of a Vite plugin as this needs. */
interface Plugin {
  name: string;
  resolveId(id: string): string | undefined;
  load(id: string): string | undefined;
  transform(code: string, id: string): { code: string; map: null } | undefined;
}

/** Adds the stylesheet to the site's own, before the theme, so that a theme's rules win. */
export const stylesheetPlugin = (): Plugin => ({
  name: "yume-dsl:stylesheet",
  resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
  load: (id) =>
    id === `\0${ID}` ? stylesheet.replace(LIGHT, ":root:not(.dark), $&") + FOR_SITE : undefined,
  transform: (code, id) =>
    APP.test(id) ? { code: `import "${ID}";${code}`, map: null } : undefined,
});

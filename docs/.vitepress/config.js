import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { withYume } from "@yume-dsl/vitepress";
import Slugger from "github-slugger";
import { defineConfig } from "vitepress";
import config from "../yume.config.js";
import { entryPoints, root } from "./entry-points.js";
import { linkedFiles, redirectLinks } from "./links.js";

/** The folder of the host that the site is served from. */
const base = process.env.SITE_BASE ?? "/";

const topics = readFileSync(join(root, "README.md"), "utf8")
  .split("## Manual")[1]
  .split("\n")
  .filter((line) => line.startsWith("|") && line.includes("]("))
  .map((row) => ({
    text: row.split("|")[1].trim(),
    items: [...row.matchAll(/\[(.*?)\]\((.*?)\.md\)/g)].map(([, text, path]) => ({
      text: text.replaceAll("`", ""),
      link: `/${path}`,
    })),
  }));

const reference = entryPoints.map(({ specifier, page }) => ({ text: specifier, link: `/${page}` }));

/** To Vue, `{{ … }}` in a code span would be an expression. */
function keepCodeSpans(md) {
  const { code_inline: render } = md.renderer.rules;
  md.renderer.rules.code_inline = (...given) => render(...given).replace("<code", "<code v-pre");
}

export default withYume(
  defineConfig({
    title: "yume-dsl",
    description: "Markdown with components, for chats, documentation sites, comments and games",
    head: [
      ["link", { rel: "icon", href: `${base}playground/moon.svg` }],
      ["style", {}, readFileSync(new URL("site.css", import.meta.url), "utf8")],
    ],
    transformPageData({ relativePath, frontmatter }) {
      if (relativePath.startsWith("docs/api/")) frontmatter.pageClass = "api";
    },
    base,
    // From the root, links are the same on the site as between the files.
    srcDir: "..",
    srcExclude: ["{packages,bench}/**", "docs/sample.md"],
    rewrites: { "docs/home.md": "index.md" },
    markdown: {
      anchor: { slugify: Slugger.slug },
      attrs: { disable: true },
      config(md) {
        keepCodeSpans(md);
        redirectLinks(md, base);
      },
    },
    themeConfig: {
      nav: [
        { text: "Manual", link: "/docs/guide-chat", activeMatch: "^/docs/(?!api/)" },
        { text: "API", link: "/docs/api/", activeMatch: "^/docs/api/" },
        // With a target, the site's router leaves the link to the browser.
        { text: "Playground", link: "/playground/", target: "_self" },
      ],
      sidebar: { "/docs/api/": reference, "/": [{ text: "Overview", link: "/README" }, ...topics] },
      outline: [2, 3],
      search: { provider: "local" },
    },
    vite: { build: { chunkSizeWarningLimit: 1200 } },
    buildEnd({ outDir }) {
      cpSync(join(root, "packages/playground/dist"), join(outDir, "playground"), {
        recursive: true,
      });
      for (const path of linkedFiles) cpSync(join(root, path), join(outDir, `${path}.txt`));
    },
  }),
  { tags: config.tags },
);

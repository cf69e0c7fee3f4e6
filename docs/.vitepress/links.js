// The pages are written to be read as files, so some of their links lead out of the site.

import { readFileSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { root } from "./entry-points.js";

const places = JSON.parse(readFileSync(join(root, "docs/api/places.json"), "utf8"));

/** The files that are linked to and are no pages. The site has each as plain text. */
export const linkedFiles = new Set();

const isPage = (path) => path.endsWith(".md") && path !== "docs/sample.md";

/** Changes one link, or gives `false` if the site has nothing for it. */
function redirect(link, label, page, base) {
  const [href] = link.attrGet("href").split("#");
  if (href === "" || /^(?:\w+:|\/)/.test(href)) return true;
  const file = join(dirname(page), href);
  const path = relative(root, file).replaceAll(sep, "/");
  const place = places.find((each) => each.file === file && each.name === label);
  if (place) link.attrSet("href", `/docs/api/${place.url}`);
  else if (path === "docs/home.md") link.attrSet("href", "/");
  else if (isPage(path)) return true;
  else if (path.endsWith(".ts")) throw new Error(`${page}: ${path} has no export ${label}`);
  else if (statSync(file).isDirectory()) return false;
  else {
    linkedFiles.add(path);
    link.attrSet("href", `${base}${path}.txt`);
    link.attrSet("target", "_blank");
  }
  return true;
}

export function redirectLinks(md, base) {
  md.core.ruler.push("links_of_files", ({ tokens, env }) => {
    const page = env.realPath ?? env.path;
    for (const { children } of tokens) {
      children?.forEach((token, index) => {
        if (token.type !== "link_open" || redirect(token, children[index + 1].content, page, base))
          return;
        token.hidden = true;
        children.slice(index).find(({ type }) => type === "link_close").hidden = true;
        token.attrs = null;
      });
    }
  });
}

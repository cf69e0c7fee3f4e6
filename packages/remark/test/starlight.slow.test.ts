import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { builderOf } from "../../vitepress/scripts/copy-site";
import { buildWithAstro, describeWithAstro } from "./support/astro";

describeWithAstro("a Starlight site", () => {
  // Astro does not find the styles of components in a linked `node_modules`, so this is no copy.
  const folder = fileURLToPath(new URL("../starlight-example", import.meta.url));
  let page, mdx;

  beforeAll(async () => {
    // Its cache of pages does not know when the plugin has changed.
    rmSync(join(folder, "node_modules/.astro"), { recursive: true, force: true });
    await buildWithAstro({ build: builderOf(folder) });
    [page, mdx] = ["", "components"].map((name) =>
      readFileSync(join(folder, "dist", name, "index.html"), "utf8"),
    );
  }, 240_000);

  test("has our tags in its asides, and its asides in our tags and includes", () => {
    expect(page).toMatch(/starlight-aside--note.*?It holds <strong>our tag<\/strong>, at 6:30\./s);
    expect(page).toMatch(/Our <em>own<\/em> callout<\/div><aside [^>]*starlight-aside--caution/);
    expect(page).toMatch(/class="yume-steps".*?starlight-aside--tip.*?There are 112/s);
    expect(page).toContain('yume-warning" role="note"><div class="yume-title">Mind the wind');
    expect(page).toContain("Welcome to The harbour light.");
  });

  test("shows a fence and a raw code tag as its own code blocks, with their titles", () => {
    const titles = (html) => html.match(/(?<=<span class="title">)[^<]+/g);
    expect([titles(page), titles(mdx)]).toEqual([["fence.js", "tag.ts"], ["lamp.json"]]);
    expect(page).not.toMatch(/yume-code|yume-titled/);
  });

  test("lists headings with tags, explicit ids and those of includes", () => {
    expect(page).toMatch(/<a href="#lamp"[^>]*>\s*<span[^>]*>Light the lamp</);
    expect(page).toMatch(/<a href="#climb-the-tower"[^>]*>\s*<span[^>]*>Climb the tower</);
  });

  test("has tags in an .mdx page, around components and inside them", () => {
    expect(mdx).toMatch(
      /A \{title\} is text<\/div><p>The tower is <strong>28 m<\/strong> high\. <span class="sl-badge/,
    );
    expect(mdx).toMatch(/role="tabpanel".*?<div class="yume-title">In Beside components</s);
    expect(mdx).toContain("$$bold(Not ours)$$");
  });
});

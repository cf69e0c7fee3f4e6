import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { copyOfSite } from "../../vitepress/scripts/copy-site";
import { buildWithAstro, describeWithAstro } from "./support/astro";

describeWithAstro("an Astro site", () => {
  let site, page;

  beforeAll(async () => {
    site = copyOfSite(new URL("../example", import.meta.url), {
      "src/pages/more.md":
        "---\ntitle: a\n---\n---\nNote: b\n\n---\n\n$$link(/c | \"d\")$$ $$info(e | *'f'*)$$",
    });
    await buildWithAstro(site);
    page = readFileSync(join(site.folder, "dist/index.html"), "utf8");
  }, 240_000);

  afterAll(() => site?.remove());

  test("shows tags, with their stylesheet", () => {
    expect(page).toContain("<ruby>港<rt>みなと</rt></ruby>");
    expect(page).toMatch(
      /<div class="yume-callout yume-info" role="note"><div class="yume-title">Before you climb<\/div><ul>/,
    );
    expect(page).toContain("A ticket is $5, or $8 with the horn.");
    expect(page).toMatch(/<li id="user-content-fn-1">\s*<p>Except in <strong>June<\/strong>/);
    const sheet = /href="(\/_astro\/[^"]+\.css)"/.exec(page)?.[1];
    expect(sheet ? readFileSync(join(site.folder, "dist", sheet), "utf8") : page).toContain(
      ".yume-callout{",
    );
  });

  test("Astro's own plugins work on tags: anchors, quotation marks and colours", () => {
    expect(page).toContain('<h1 id="the-harbour-light">The <em>harbour</em> light</h1>');
    expect(page).toContain("<strong>“old” light</strong>");
    expect(page).toMatch(
      /<pre class="astro-code[^>]*data-language="ts".*style="color:[^>]*> "--always"/,
    );
  });

  test("the file of an image tag is bundled", () => {
    const image = /<img [^>]*>/.exec(page)[0];
    expect(image).toContain('alt="The light"');
    expect(image).toContain('class="yume-image"');
    expect(existsSync(join(site.folder, "dist", / src="(\/_astro\/[^"]+)"/.exec(image)[1]))).toBe(
      true,
    );
  });

  test("a thematic break after the front matter stays one, and quoted text may follow a param", () => {
    const more = readFileSync(join(site.folder, "dist/more/index.html"), "utf8");
    expect(more).toMatch(/<hr>\s*<p>Note: b<\/p>\s*<hr>/);
    expect(more).toContain('<a href="/c">“d”</a>');
    expect(more).toContain("<em>‘f’</em>");
  });
});

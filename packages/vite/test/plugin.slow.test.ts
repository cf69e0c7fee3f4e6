import { fork } from "node:child_process";
import { once } from "node:events";
import { existsSync, rmSync, symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
import { renderMarkdown } from "@yume-dsl/render/markdown";
import { describe, expect, onTestFinished, test } from "vitest";
import { createFolder, node } from "../../cli/test/support/command";
import { describeInBrowser, launchBrowser } from "../../playground/test/support/browser";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const CONFIG = `
  import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
  import variables from "./variables.mjs";
  export default { tags: docsTags, markdown: { ...docsMarkdown, variables } };`;

function project(files) {
  const folder = createFolder({
    "outside.md": "secret",
    "outside.png": "secret",
    "site/yume.config.mjs": CONFIG,
    "site/variables.mjs": 'export default { name: "one" };',
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`site/${name}`, text])),
  });
  folder.write("site/node_modules/.keep", "");
  symlinkSync(
    here("../example/node_modules/@yume-dsl"),
    folder.path("site/node_modules/@yume-dsl"),
    "junction",
  );
  return { ...folder, write: (name, text) => folder.write(`site/${name}`, text) };
}

function start(version, files) {
  const folder = project(files);
  const child = fork(here("support/drive.js"), [version, folder.path("site")], {
    env: {},
    execArgv: [],
  });
  onTestFinished(async () => void (child.kill() && (await once(child, "exit"))));
  const ask = async (...message) => (child.send(message), (await once(child, "message"))[0]);
  return { folder, ask };
}

const VERSIONS = ["vite-5", "vite-6", "vite", "vite-8"];

describe.each(VERSIONS)("%s", (version) => {
  test("a build gives the four exports, with images bundled and problems reported", async () => {
    const { folder, ask } = start(version, {
      "main.js":
        'export * from "./post.md"; export { default as post } from "./post.md"; export { default as raw } from "./parts/a.md?raw";',
      "post.md":
        "\uFEFF---\r\ntitle: A\r\n---\r\n# $$var(name)$$\r\n\r\n::include[parts/a.md]\r\n\r\n$$blod(b)$$ ![](none.png) ![](../outside.png) ![](/public.png)",
      "parts/a.md":
        "![c](海%20d.svg#e) $$image(海 d.svg)$$ <img src='海 d.svg'>\n\n[e](f%23g.png)<!-- <img src=h.png> -->",
      "parts/f#g.png": "",
      "parts/海 d.svg": `<svg xmlns="http://www.w3.org/2000/svg"><!--${"f".repeat(5000)}--></svg>`,
    });
    const { html, frontMatter, headings, tree, post, raw, warnings } = await ask(
      "build",
      "main.js",
    );
    expect({ frontMatter, headings }).toEqual({
      frontMatter: { title: "A" },
      headings: [{ depth: 1, text: "one", id: "one" }],
    });
    expect(post).toEqual({ html, frontMatter, headings, tree });
    expect(raw).toBe(folder.read("site/parts/a.md"));

    const urls = html.match(/(?<=src=")[^"]+/g);
    expect(urls).toEqual([
      `${urls[1]}#e`,
      urls[1],
      urls[1],
      "none.png",
      "../outside.png",
      "/public.png",
    ]);
    const [, bundled] = /^\/b&#38;se\/(assets\/[^?]+)/.exec(urls[1]);
    expect(existsSync(folder.path(`site/dist/${decodeURI(bundled)}`))).toBe(true);
    expect(renderMarkdown(tree, { tags: docsTags, ...docsMarkdown })).toBe(
      html.replaceAll("&#38;", "&amp;"),
    );
    expect(JSON.stringify(tree)).not.toContain(folder.path());

    expect(warnings.map((text) => /post\.md:\d+:\d+: .*/.exec(text)?.[0])).toEqual([
      expect.stringMatching(/^post\.md:8:1: .*blod/),
      expect.stringContaining('post.md:6:1: Cannot bundle "parts/f%23g.png": Vite cannot import'),
      expect.stringContaining('post.md:8:13: Cannot bundle "none.png": there is no such file.'),
      expect.stringContaining(
        `Cannot bundle "../outside.png": it is outside the project's folder.`,
      ),
    ]);
  });

  test("the server follows the file, its includes and the config", async () => {
    const { folder, ask } = start(version, {
      "post.md": "$$var(name)$$ $$include(a.md)$$ $$include(../outside.md)$$",
      "a.md": "a",
    });
    const shown = async () => {
      const { html, error } = await ask("serve", "post.md");
      return html ?? error;
    };
    async function expectAfter(name, text, expected) {
      // The watcher may not be ready for the first write.
      const changed = () => (
        text === undefined
          ? rmSync(folder.path(`site/${name}`), { force: true })
          : folder.write(name, text),
        shown()
      );
      await expect.poll(changed, { timeout: 20_000, interval: 300 }).toContain(expected);
    }
    expect(await shown()).toBe("<p>one a $$include(../outside.md)$$</p>\n");
    await expectAfter("a.md", "b", "one b");
    await expectAfter("post.md", "$$var(name)$$ $$include(new.md)$$", "one $$include(new.md)$$");
    await expectAfter("new.md", "c", "one c");
    await expectAfter("variables.mjs", 'export default { name: "two" };', "two c");
    await expectAfter("yume.config.mjs", "export default { tags: 1 };", "tags must be an object");
    await expectAfter("yume.config.mjs", CONFIG, "two c");
    await expectAfter("yume.config.mjs", undefined, "$$include(new.md)$$");
  }, 120_000);
});

describeInBrowser("a page of the development server", () => {
  test.each(VERSIONS)(
    "of %s shows an image, and reloads when an include changes",
    async (version) => {
      const { folder, ask } = start(version, {
        "index.html":
          '<link rel="icon" href="data:,"><script type="module">import { html } from "./post.md"; document.body.innerHTML = html;</script>',
        "post.md": "::include[a.md]\n\n![b](b.svg)",
        "a.md": "before",
        "b.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
      });
      const browser = await launchBrowser();
      onTestFinished(() => browser.close());
      const page = await browser.newPage();
      await page.goto((await ask("serve", "post.md")).url);
      await page.waitForFunction(
        () => globalThis.document.querySelector("img")?.naturalWidth === 9,
      );
      folder.write("a.md", "after");
      await page.getByText("after").waitFor();
    },
  );
});

test("the exports have types", () => {
  const folder = createFolder({
    "main.ts": `
      /// <reference path=${JSON.stringify(here("../client.d.ts"))} />
      import post, { frontMatter, headings, html, tree } from "./post.md";
      export const all: [string, string | undefined, unknown, "root"] = [html, headings[0].id, frontMatter.a, tree.type];
      // @ts-expect-error It is a string.
      export const wrong: number = post.html;`,
    "tsconfig.json": JSON.stringify({
      extends: here("../../../tsconfig.json"),
      compilerOptions: { typeRoots: [here("../../../node_modules/@types")] },
      include: ["main.ts"],
    }),
  });
  expect(
    node([here("../../../node_modules/typescript/bin/tsc"), "-p", folder.path()]),
  ).toMatchObject({ status: 0, stdout: "" });
});

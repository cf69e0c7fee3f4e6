import { symlinkSync } from "node:fs";
import { evaluate } from "@mdx-js/mdx";
import remarkYume from "@yume-dsl/remark";
import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
import * as runtime from "react/jsx-runtime";
import { renderToStaticMarkup } from "react-dom/server";
import remarkDirective from "remark-directive";
import remarkMdx from "remark-mdx";
import { expect, test } from "vitest";
import { createFolder } from "../../cli/test/support/command";
import { toHtml, toMarkdown } from "./support/pipelines";

const docs = { tags: docsTags, ...docsMarkdown };

function project() {
  const folder = createFolder({
    "outside.md": "secret",
    "site/yume.config.js": "",
    "site/.env": "secret",
    "site/parts/a.md": "---\nb: c\n---\n::d\n\n![e](e.png) $$var(f)$$",
  });
  symlinkSync(folder.path("outside.md"), folder.path("site/link.md"));
  const file = (value) => ({ value, path: folder.path("site/pages/page.md"), cwd: folder.path() });
  return { folder, file };
}

test("a file's includes are read without a promise, and their problems become its messages", () => {
  const { value, messages } = toHtml(docs).processSync(
    project().file("\n$$include(../parts/a.md)$$"),
  );
  expect(value.trim()).toBe('<p>::d</p>\n<p><img src="../parts/e.png" alt="e"> $$var(f)$$</p>');
  expect(messages).toMatchObject([
    {
      ruleId: "UNKNOWN_VARIABLE",
      line: 2,
      reason: expect.stringMatching(/^In \.\.\/parts\/a\.md:6:13: /),
    },
  ]);
});

test("beside other syntax, the host parses them too", () => {
  const options = { ...docs, variables: { f: "g" } };
  const { value } = toHtml(options, remarkDirective).processSync(
    project().file("$$include(../parts/a.md)$$"),
  );
  expect(value.trim()).toBe('<div></div>\n<p><img src="../parts/e.png" alt="e"> g</p>');
});

test.each(["../../outside.md", "../link.md", "../.env"])("%s is refused", (path) => {
  const { value, messages } = toHtml(docs).processSync(project().file(`$$include(${path})$$`));
  expect([value, messages[0].ruleId]).toEqual([`<p>$$include(${path})$$</p>`, "INVALID_INCLUDE"]);
});

test("a text that is no file reads none", () => {
  const cwd = project().folder.path();
  const { messages } = toHtml(docs).processSync({ value: "$$include(outside.md)$$", cwd });
  expect(messages[0].reason).toContain("the option `readFile` is not set");
});

test("remark-stringify writes the tags back, and not what they gave", () => {
  const text =
    '::toc\n\n::include[../parts/a.md]\n\n* $$include(../parts/a.md)$$\n\n```js title="h"\ni\n```\n\n:var[f]\n';
  const options = { ...docs, variables: { f: "g" } };
  expect(String(toMarkdown(options).processSync(project().file(text)))).toBe(text);
});

test("in MDX, files may repeat an export, and an error has its line", async () => {
  const files = { "a.mdx": "export const b = 1;\n\n{b}", "c.mdx": "\n\n<1" };
  const options = { ...docs, readFile: (path) => files[path] };
  const text = "::include[a.mdx]\n::include[a.mdx]";
  const { default: Page } = await evaluate(text, {
    ...runtime,
    remarkPlugins: [[remarkYume, options]],
  });
  expect(renderToStaticMarkup(Page()).replace(/\s/g, "")).toBe("11");
  expect(toMarkdown(options, remarkMdx).processSync("::include[c.mdx]").messages[0].reason).toMatch(
    /^Cannot include "c.mdx": line 3 of the file: Unexpected/,
  );
});

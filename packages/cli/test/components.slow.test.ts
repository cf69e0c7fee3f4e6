import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { startServer } from "./support/client";
import { createFolder, printed } from "./support/command";

const EXTENSIONS = JSON.stringify(
  fileURLToPath(new URL("../../markdown-next/dist/extensions.js", import.meta.url)),
);

const config = {
  "yume.config.mjs": `import { directives, xmlTags } from ${EXTENSIONS};
    export default {
      tags: {
        value: {
          forms: ["inline"], content: "none", attributes: { of: { values: ["name", "lost"], required: true } },
          async load({ attributes, frontMatter, file }) {
            process.stderr.write(frontMatter.loud ? "loading\\n" : "");
            return frontMatter[attributes.of].concat(" in ", file);
          },
          render: ({ data }) => data,
        },
        toc: { forms: ["inline"], content: "none", render: ({ document }) => document.headings.map(({ id }) => "#" + id) },
      },
      markdown: { extensions: [directives(), xmlTags(["value"])] },
    };`,
};

const render = (text, ...args) =>
  createFolder({ ...config, "a.md": text }).yume(["render", "a.md", ...args]);

test("the command loads each tag once, and a whole page has the ids that tags are told", () => {
  expect(render('---\nname: A\n---\n<value of="name" />')).toEqual(printed("<p>A in a.md</p>"));
  const { stdout, stderr } = render(
    "---\nname: A\nloud: true\n---\n::toc\n\n# :value{of=name}",
    "--standalone",
  );
  expect(stdout).toMatch(/<title>A in a.md<\/title>.*<p>#a-in-amd<\/p>\n<h1 id="a-in-amd">/s);
  expect(stderr).toBe("loading\n");
});

test("it names a load that fails, and warns of front matter and of a missing attribute", () => {
  expect(render("a\n\n:value{of=lost}").stderr).toMatch(/Cannot load the tag "value" on line 3/);
  expect(render("---\na: [\n---\n:value{}").stderr).toMatch(
    /a\.md:1:1.*Invalid front matter.*\n.*a\.md:4:1.*`of`/,
  );
});

test("lint and the language server know attributes in any spelling, and load nothing", async () => {
  const server = await startServer({
    ...config,
    "a.md": '---\nloud: true\n---\n:value{of=name} <value of="nmae" /> <value ',
  });
  const { stdout, stderr } = server.yume(["lint"]);
  expect(stdout).toMatch(/a\.md:4:24 .*Did you mean `name`.*no-invalid-attribute/);
  expect(stderr).not.toContain("loading");
  const file = server.open("a.md");
  const items = await file.ask("completion", { position: { line: 3, character: 43 } });
  expect(items).toMatchObject([{ label: "of", kind: 10 }]);
});

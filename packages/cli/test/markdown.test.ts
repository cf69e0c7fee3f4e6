import { expect, test } from "vitest";
import { createFolder, printed, refused, yume } from "./support/command";

const places = (stdout) =>
  [...stdout.matchAll(/^\S+?:(\d+:\d+) .*\((\S+)\)$/gm)].map(([, at, rule]) => `${at} ${rule}`);

test("a Markdown file renders with tags and ruby, without front matter or raw HTML", () => {
  const folder = createFolder({
    "a.md": "---\ntitle: $$bold(\n---\n# $$bold(*a*)$$\n\n｜海《うみ》 <script>x</script>\n",
  });
  expect(folder.yume(["render", "a.md"])).toEqual(
    printed(
      "<h1><strong><em>a</em></strong></h1>\n<p><ruby>海<rt>うみ</rt></ruby> &lt;script&gt;x&lt;/script&gt;</p>",
    ),
  );
});

test("--from names the language of standard input, for each target", () => {
  const render = (to) =>
    yume(["render", "-", "--from", "markdown", "--to", to], { input: "# *a*" });
  expect(JSON.parse(render("json").stdout)).toEqual([["h1", null, [["em", null, "a"]]]]);
  expect(render("text")).toEqual(printed("a"));
});

test("a rule at the top is not front matter", () => {
  const { stdout } = yume(["render", "-", "--from", "markdown"], { input: "---\nwords\n\n---\n" });
  expect(stdout).toBe("<hr />\n<p>words</p>\n<hr />\n");
});

test("the config chooses the dialect and allows HTML", () => {
  const config = (markdown) => `export default { markdown: ${JSON.stringify(markdown)} };`;
  const folder = createFolder({
    "a.md": "<b>a</b>\nb",
    "yume.config.mjs": config({ dialect: "markdown-next", html: true }),
  });
  expect(folder.yume(["render", "a.md"])).toEqual(printed("<p><b>a</b><br />b</p>"));
  folder.write("yume.config.mjs", config({ html: 1 }));
  expect(folder.yume(["render", "a.md"])).toEqual(
    refused("cannot use yume.config.mjs: markdown.html must be true or false, not 1"),
  );
});

test("a broken tag is a warning at its place in the file", () => {
  const { stderr } = createFolder({ "a.md": "`$$bold(`\n\n> - $$bold(a" }).yume(["render", "a.md"]);
  expect(stderr).toMatch(/^a\.md:3:5: warning: Inline tag not closed.*\n$/);
});

test("lint leaves code and front matter alone, and reads tags in containers", () => {
  const lines = [
    ["+++", "title = '$$bold('", "+++"],
    ["`$$nope(` and ``*end$$``", ""],
    ["```", "$$info(t)*", "```", ""],
    ["    $$bold(", ""],
    ["> $$info(t)*", "> ~~~", "> *end$$", "> ~~~", "> 漢 $$blod(a)$$", "> *end$$", ""],
    ["- $$code(md)%", "  ```", "  %end$$", "- $$bold(`a`)$$ $$italic(b"],
  ];
  const { status, stdout } = createFolder({ "docs/a.md": lines.flat().join("\r\n") }).yume([
    "lint",
  ]);
  expect(places(stdout)).toEqual(["16:5 no-unknown-tag", "22:17 syntax"]);
  expect(status).toBe(1);
});

test("--fix keeps markers and code", () => {
  const folder = createFolder({ "a.md": "> $$info(t)*\n> a$$bold()$$ `$$bold()$$`\n> *end$$ \n" });
  expect(folder.yume(["lint", "--fix", "a.md"]).status).toBe(0);
  expect(folder.read("a.md")).toBe("> $$info(t)*\n> a `$$bold()$$`\n> *end$$\n");
});

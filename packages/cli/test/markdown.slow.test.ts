import { parseTree } from "@yume-dsl/markdown-next";
import { standardTags } from "@yume-dsl/render";
import { expect, test } from "vitest";
import { bin, createFolder, node, printed, refused, yume } from "./support/command";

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
    refused(
      'cannot use yume.config.mjs: markdown.html must be true, false, "minimal" or "safe", not 1',
    ),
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
  expect(folder.read("a.md")).toBe("> $$info(t)*\n> a `$$bold()$$`\n> *end$$ \n");
});

const render = (input, ...args) => yume(["render", "-", "--from", "markdown", ...args], { input });

test("a config that names an earlier dialect has no formulae, and skips front matter", () => {
  const folder = createFolder({
    "a.md": "---\na: b\n---\n$c$<br>｜漢《书名》",
    "yume.config.mjs": 'export default { markdown: { dialect: "gfm" } };',
  });
  expect(folder.yume(["render", "a.md"]).stdout).toBe(
    "<p>$c$&lt;br&gt;<ruby>漢<rt>书名</rt></ruby></p>\n",
  );
});

test("the config takes the options of the reader and of the renderer", () => {
  const folder = createFolder({
    "a.md": "# a\n\\(b\\)\n[c](/d) <i>e</i>",
    "yume.config.mjs": `export default { markdown: {
      math: "latex", breaks: true, html: true, headingIds: true,
      typeset: (tex) => tex.toUpperCase(), allowUrl: () => false } };`,
  });
  expect(folder.yume(["render", "a.md"])).toEqual(
    printed('<h1 id="a">a</h1>\n<p>B<br />\n[c](/d) <i>e</i></p>'),
  );
  expect(folder.yume(["render", "a.md", "--html", "false"]).stdout).toContain("&lt;i&gt;");
});

test("HTML that is shown as text is one warning, which --html safe ends", () => {
  const source = "Promise<void>\n\n<kbd>a</kbd> <img src=b onerror=c> <kbd>d</kbd> `<div>`";
  expect(render(source).stderr).toBe(
    "standard input:3:1: warning: HTML is shown as text (<kbd>, <img>); render it with --html safe\n",
  );
  expect(render(source, "--html", "safe")).toEqual(
    printed(
      '<p>Promise&lt;void&gt;</p>\n<p><kbd>a</kbd> <img src="b" /> <kbd>d</kbd> <code>&lt;div&gt;</code></p>',
    ),
  );
  expect(render(source, "--html", "true").status).toBe(2);
});

test.each(["html", "text", "json", "mdast"])("--to %s warns of each problem", (format) => {
  const source = `$$blod(a)$$ $$f(x)$$\r\n\r\n- $$bold（b）$$\r\n\r\n${">".repeat(70)}`;
  const { status, stderr } = render(source, "--to", format);
  expect([status, stderr.match(/\d+:\d+: warning: \w+/g)]).toEqual([
    0,
    ["1:1: warning: Unknown", "3:3: warning: Full", "5:65: warning: Nesting"],
  ]);
});

test("--to mdast prints the tree, of Markdown only", () => {
  const source = "# $$bold(a)$$\n\n$b$ \u001b";
  expect(JSON.parse(render(source, "--to", "mdast").stdout)).toEqual(
    parseTree(source, { tags: standardTags }),
  );
  expect(yume(["render", "-", "--to", "mdast"], { input: "" }).stderr).toContain("--from markdown");
});

test("--to text keeps list numbers, task marks, table rows, formulae and footnotes", () => {
  const source = [
    "9. a[^n]\n\n   more\n10. b\n    - [x] c\n    - [ ] d\n    -",
    "e | f\n-|-\n1 < 2 | g<br>h\n| | i",
    "$j$ **k** *l*\n$$m$$",
    "[^n]: o",
  ].join("\n\n");
  expect(render(source, "--to", "text")).toEqual(
    printed(
      "9. a[1]\n   more\n10. b\n    - [x] c\n    - [ ] d\n    - \n" +
        "e\tf\n1 < 2\tg h\n\ti\n$j$ k l\n$$m$$\n[1] o",
    ),
  );
});

test("a long list needs no heap for its tree or its HTML, and is escaped across chunks", () => {
  const input = "- ##[a]\n".repeat(500_000);
  const flags = ["--max-old-space-size=64", bin, "render", "-", "--from", "markdown"];
  const { status, stdout } = node(flags, { input });
  expect(status).toBe(0);
  expect(stdout === `<ul>\n${"<li>#&#35;[a]</li>\n".repeat(500_000)}</ul>\n`).toBe(true);
});

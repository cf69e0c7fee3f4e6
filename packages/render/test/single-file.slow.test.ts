// In Node, two entry points are each one file with its own copy of the code. What the other entry
// points make must work with them as it does in a bundle, which has one copy.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { node } from "../../cli/test/support/command";

const folder = fileURLToPath(new URL("..", import.meta.url));
const inputs = ["components", "documents", "extensions", "real-text"].flatMap((name) =>
  JSON.parse(readFileSync(`${folder}test/fixtures/${name}.json`, "utf8")).map(({ input }) => input),
);

const PROGRAM = `
  import { readFileSync } from "node:fs";
  import { createTreeStream, parseTree } from "@yume-dsl/markdown-next";
  import { defineTag, element, renderHtml, resolveTags, standardTags } from "@yume-dsl/render";
  import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
  import { renderDocument } from "@yume-dsl/render/document";
  import { renderMarkdown } from "@yume-dsl/render/markdown";
  import { added } from "../markdown-next/test/support/added-syntax";
  import { spelled } from "../markdown-next/test/support/components";

  const highlight = (code) => \`<pre class="lit">\${code.length}</pre>\`;
  const results = [];
  for (const input of JSON.parse(readFileSync(0, "utf8"))) {
    for (const options of [added, spelled, { ...docsMarkdown, tags: docsTags }]) {
      const tags = resolveTags(options.tags);
      const { headingIds, ...parsing } = { ...options, tags };
      const stream = createTreeStream(parsing);
      results.push(
        renderMarkdown(input, { ...options, tags, highlight }),
        parseTree(input, parsing),
        input.match(/[^]{1,9}/g)?.map((chunk) => renderMarkdown(stream.push(chunk), options)),
      );
    }
  }

  const tags = {
    snippet: standardTags.code,
    price: defineTag({ forms: ["inline"], load: async () => "5", render: ({ data }) => data }),
    again: defineTag({ forms: ["inline"], render: ({ token }) => renderHtml(token.value, { tags }) }),
    wrong: defineTag({ forms: ["inline"], render: ({ children }) => element("b", children) }),
  };
  const source = "$$snippet(js)%\\nabc\\n%end$$\\n\\n$$again($$price(a)$$)$$";
  const { tree } = await renderDocument(source, { tags, highlight: async (code) => highlight(code) });
  let error;
  try {
    renderMarkdown("$$wrong(a)$$", { tags });
  } catch ({ message }) {
    error = message;
  }
  console.log(JSON.stringify({ results, prepared: renderMarkdown(tree, { tags }), error }));
`;

const [{ text: program }] = buildSync({
  stdin: { contents: PROGRAM, resolveDir: folder },
  bundle: true,
  external: ["@yume-dsl/*", "fast-check"],
  platform: "node",
  format: "esm",
  tsconfigRaw: {},
  write: false,
}).outputFiles;

function run(code, ...flags) {
  const args = [...flags, "--input-type=module", "--eval", code];
  const { stdout, stderr } = node(args, { cwd: folder, input: JSON.stringify(inputs) });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

/** What bundlers set. */
const AS_IN_A_BUNDLE = "--conditions=module";

test.each(["@yume-dsl/render/markdown", "@yume-dsl/markdown-next"])(
  "%s is one file in Node, with the licences of what it holds, and not in a bundle",
  (entry) => {
    const code = `console.log(JSON.stringify(import.meta.resolve("${entry}")))`;
    const [inNode, inBundle] = [run(code), run(code, AS_IN_A_BUNDLE)].map((url) =>
      readFileSync(new URL(url), "utf8"),
    );
    const imports = /\b(?:from|import) ?"[.@\w/-]+";/;
    expect([imports.test(inNode), imports.test(inBundle)]).toEqual([false, true]);
    expect(inNode).toMatch(/Copyright[^]+Copyright/);
  },
);

test("tags, extensions and prepared trees give the same results with either", () => {
  const inNode = run(program);
  expect(inNode.prepared).toMatch(/<pre class="lit">3<\/pre>[^]*<p>5<\/p>/);
  expect(inNode.error).toContain("pass null before the children");
  expect(inNode).toEqual(run(program, AS_IN_A_BUNDLE));
});

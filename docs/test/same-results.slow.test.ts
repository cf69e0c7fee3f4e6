// Stored documents keep their meaning: every result of the Markdown parser is that of the last release,
// but for those that have been corrected since.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import spec from "commonmark-spec";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as families from "../../bench/inputs/markdown";
import { LAST_RELEASE, releasedFile } from "../../bench/release";
import { anyDocument, joined, oneOf } from "../../packages/markdown-next/test/support/documents";
import { runs } from "../../packages/rich-text/test/support/runs";
import { PACED, resultsOf } from "./markdown-results";
import { pages, root } from "./pages";

async function librariesIn(checkout) {
  const entries = [
    "markdown-next/dist/index.js",
    "render/dist/index.js",
    "render/dist/markdown.js",
  ];
  const load = (entry) => import(pathToFileURL(join(checkout, "packages", entry)).href);
  return Object.assign({}, ...(await Promise.all(entries.map(load))));
}

const [released, current] = await Promise.all(
  [releasedFile(".", LAST_RELEASE), root].map(librariesIn),
);

/** Text that the release misread. `real-text.test.ts` and `containment.test.ts` have the right results. */
const CORRECTED = [
  // Single dollar signs around padded or quoted TeX, or before a letter; an opener after prose
  /(?<!\$)\$(?: [^$\n]*[\\^_][^$\n]* \$|`|[\\_^][^$]*\$\w)/,
  /\S.*(?:\$\$|\\\[)[ \t]*\r?\n[^]*^[ \t>]*(?:\$\$|\\\])[ \t]*$/m,
  // A paragraph in front matter; a fold mark; a bar in a span of a row
  /^---\n[^]*\n\n[^]*^---/m,
  /\[!\w+\][-+]/,
  /-\|[^]*(?:`[^`\n]*\|[^`\n]*`|\$[^$\n]*\|[^$\n]*\$)/,
  // A host with no dot; a bold URL; CJK text after a URL
  /:\/\/(?![\w-]+\.\w)|\*\*(?:http|www)|(?:http|www)\S*\p{Lo}/u,
  // Raw elements that end one another
  /<(p|li|d[dt]|t[dhr]|thead|tbody)\b[^]*<(?:p|li|d[dt]|t[dhr]|tbody)\b/i,
];

/** A frame now guesses at a footnote, a reference and a single dollar sign. */
const GUESSED = /\[|(?<!\$)\$(?!\$)|\$\$[ \t]*\r?\n|\|/;

/** A line of markers, or a closer, is now held back before half an escape or character too. */
const HELD = /(?:^|\r)[-+*_=#:~`> \t\d.)]*(?:[%$][$\w]*|end\$*)?[ \t]*[\\\ud800-\udbff]/m;

function expectSameResults(source, options, chunkLength = 3) {
  if (CORRECTED.some((pattern) => pattern.test(source))) return;
  if (options.html === "safe" && /<[a-z]/i.test(source)) return;
  const [before, now] = [released, current].map((libraries) =>
    resultsOf(libraries, source, options, chunkLength),
  );
  if (GUESSED.test(source) || HELD.test(source) || now.frames.includes(PACED)) {
    before.frames = now.frames = [];
  }
  expect(now, JSON.stringify({ source: source.slice(0, 500), options })).toEqual(before);
}

const DIALECTS = ["yume", "gfm", "commonmark", "markdown-next"];

test.each(DIALECTS)("CommonMark's examples in the dialect %s", (dialect) => {
  for (const { markdown } of spec.tests) {
    expectSameResults(markdown.replaceAll("→", "\t"), { dialect }, 7);
  }
});

test("the pages of the manual", () => {
  for (const { path } of pages) expectSameResults(readFileSync(join(root, path), "utf8"), {}, 700);
});

test.each(DIALECTS)("the awkward families in the dialect %s", (dialect) => {
  const { awkwardMarkdown, openConstructs, pathologicalMarkdown } = families;
  const all = { ...awkwardMarkdown, ...openConstructs, ...pathologicalMarkdown };
  for (const generate of Object.values(all)) expectSameResults(generate(900), { dialect }, 199);
});

const anyOptions = fc.record(
  {
    dialect: fc.constantFrom(...DIALECTS),
    html: fc.constantFrom(false, "minimal", "safe", true),
    math: fc.constantFrom(false, true, "latex"),
    ruby: fc.constantFrom(false, true, "implicit", "auto"),
    footnotes: fc.boolean(),
    alerts: fc.boolean(),
    frontMatter: fc.boolean(),
    cjk: fc.boolean(),
    breaks: fc.boolean(),
    syntax: fc.constantFrom({}, {}, {}, { tagPrefix: "@@" }),
  },
  { requiredKeys: [] },
);

const rarer = oneOf(
  "@[box:a]¦\n@[box]\n  a\\\n  b\n¦\n    @[box]\n      a\n¦\\(¦\\)¦\n\\[\n¦\\]¦~¦~~~¦![^n]¦[^n](/u)¦<a href=/a>¦</a>¦\n<div>\n¦</div>¦<i/>¦" +
    "<script>¦&copy¦&nbsp;¦&#x80;¦http://a.b/c¦a\\_b@c.d¦a@1.2¦「**」¦漢《かん》¦\r\n¦\n1. a\n  - b¦\n- [ ]\t¦\\\\|¦$$bold（a）$$¦@@bold(a)@@¦" +
    "\n$$info(t)* a *end$$\n¦\n$$nope(t)*\n¦\n$$info(a\nb)*\n¦[a](javascript:b)¦\n[j]: javascript:b\n¦[j]¦ {#a}¦==¦\n+++\na = 1\n+++\n",
);

test("generated documents, with any options", () => {
  const document = joined(fc.oneof(anyDocument, rarer, rarer), 5, "", 1);
  const chunkLength = fc.integer({ min: 1, max: 9 });
  fc.assert(fc.property(document, anyOptions, chunkLength, expectSameResults), runs(1000));
});

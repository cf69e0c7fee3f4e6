import { resolveConfig } from "@yume-dsl/language-service";
import { createMarkdownRenderer } from "@yume-dsl/render/markdown";
import fc from "fast-check";
import { parseFragment } from "parse5";
import { describe, expect, test } from "vitest";
import { anyDocument } from "../../markdown-next/test/support/documents";
import cases from "../../render/test/fixtures/documents.json";
import { runs } from "../../rich-text/test/support/runs";
import { brokenBlock, brokenInline, documentsWith } from "./support/documents";
import { lint } from "./support/lint";

test.each(cases.filter((each) => each.lint).map((each) => [each.lint, each.input]))(
  "the worst is %s for %j",
  (worst, input) => {
    const severities = lint(input).map(({ severity }) => severity);
    expect(["error", "warning"].find((each) => severities.includes(each)) ?? "clean").toBe(worst);
  },
);

/** What a reader sees outside code, with a bar wherever an element begins or ends. */
function proseOf(node) {
  if (node.nodeName === "#text") return node.value;
  if (node.nodeName === "code") return "¦";
  const alt = node.attrs?.find(({ name }) => name === "alt")?.value ?? "";
  return `¦${alt}${(node.childNodes ?? []).map(proseOf).join("")}¦`;
}

const HEAD = /\$\$(?:bold|link|code|raw-code|ruby|info|collapse|italic)[(（]/;
const ANY_PART = /\$\$[a-z-]{4,}[(（]|\)\$\$|end\$\$/;
const isExcuse = ({ severity, ruleId }) => severity === "error" || ruleId.startsWith("no-tag-in-");

describe.each([
  ["by default", {}],
  ["with raw HTML", { html: "safe" }],
  ["in GFM", { dialect: "gfm", footnotes: true }],
])("clean if and only if it renders, %s", (_, markdown) => {
  const config = resolveConfig({ markdown });
  const render = createMarkdownRenderer(config.markdownOptions);
  const shown = (text) =>
    proseOf(parseFragment(render(text)))
      .replaceAll("$$strike(e)$$", "")
      .replaceAll("$$f(x)$$", "");

  test("in documents with and without mistakes", () => {
    const counts = { broken: 0, sound: 0 };
    const documents = fc.oneof(
      documentsWith(),
      documentsWith({ inline: brokenInline }),
      documentsWith({ block: brokenBlock }),
    );
    fc.assert(
      fc.property(documents, (text) => {
        const showsSource = ANY_PART.test(shown(text));
        const found = lint(text, { config });
        counts[showsSource ? "broken" : "sound"]++;
        if (showsSource) expect(found.filter(isExcuse)).not.toEqual([]);
        else expect(found.filter(({ severity }) => severity === "error")).toEqual([]);
      }),
      runs(300),
    );
    expect(Math.min(counts.broken, counts.sound)).toBeGreaterThan(75);
  });

  test("in any mix of pieces, a head that is shown has its error", () => {
    fc.assert(
      fc.property(anyDocument, (written) => {
        // An open comment is raw HTML, which holds no tags even where it is shown.
        const text = written.replace(markdown.html ? /\\|<!--/g : /\\/g, "");
        if (HEAD.test(shown(text))) expect(lint(text, { config }).filter(isExcuse)).not.toEqual([]);
      }),
      runs(300),
    );
  });
});

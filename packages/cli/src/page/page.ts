import { stylesheet } from "@yume-dsl/render";
import { HtmlWriter } from "@yume-dsl/rich-text/elements";
import type { Parsed } from "../render/readers";
import type { Result } from "../render/result";
import { renderHtml } from "../render/targets";
import { codeStyles, fenceLanguage, loadHighlighter } from "./code";
import { loadTypesetter } from "./formulae";
import { readMetadata } from "./metadata";
import { survey } from "./survey";

export const PAGE_OPTIONS = { headingIds: true, fenceLanguage };

/** Renders a whole HTML page, which needs no script and no other file. */
export async function renderPage(document: Parsed, result: Result, name: string): Promise<void> {
  const { heading, languages, hasFormula } = survey(document);
  const { title, lang } = await readMetadata(document.frontMatter());
  const highlight = await loadHighlighter(languages);
  const formulae = hasFormula ? await loadTypesetter() : undefined;
  renderHtml(document, result, { ...PAGE_OPTIONS, highlight, typeset: formulae?.typeset });
  result.add("\n</body>\n</html>");

  const head = new HtmlWriter(document.spelling);
  head.html("<!doctype html>\n");
  head.open("html", lang ? { lang } : undefined);
  head.html(`
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>`);
  head.text(title || heading || name);
  head.html(`</title>
<style>
${stylesheet}${highlight ? codeStyles : ""}${formulae?.styles() ?? ""}</style>
</head>
<body class="yume-document">
`);
  // The head comes last, since only now are the fonts known that it must hold.
  result.prepend(head.finish());
}

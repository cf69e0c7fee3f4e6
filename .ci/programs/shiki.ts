import assert from "node:assert/strict";
import { createRichTextGrammar, RICH_TEXT_TOKEN_COLORS } from "@yume-dsl/shiki-highlight";

// Shiki is an ES module only, so CommonJS has to import it this way.
void import("shiki").then(async ({ createHighlighter }) => {
  const grammar = createRichTextGrammar();
  const theme = { name: "ours", settings: RICH_TEXT_TOKEN_COLORS };
  const highlighter = await createHighlighter({ langs: [grammar], themes: [theme] });
  const html = highlighter.codeToHtml("$$bold(a)$$", { lang: grammar.name, theme: theme.name });
  assert.match(html, /color:#0550AE[^>]*>bold</);
});

import { renderHtml, type RenderOptions } from "@yume-dsl/render";
import { extractText, type TextToken } from "@yume-dsl/rich-text";
import { printableHtml, printableJson, printableText } from "../output";
import { standalonePage } from "./page";

interface TargetSettings {
  renderOptions: RenderOptions;
  /** Asks for a whole page with this title. */
  pageTitle?: string;
}

/** What `--to` can make of a document's tokens. Each result is safe to show on a terminal. */
export const TARGETS = {
  html(tokens, { renderOptions, pageTitle }) {
    const html = renderHtml(tokens, renderOptions);
    return printableHtml(pageTitle === undefined ? html : standalonePage(html, pageTitle));
  },
  text: (tokens) => printableText(extractText(tokens)),
  json: (tokens) => printableJson(JSON.stringify(tokens, null, 2)),
} satisfies Record<string, (tokens: TextToken[], settings: TargetSettings) => string>;

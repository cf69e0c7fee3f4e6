import { renderHtml, type RenderOptions } from "@yume-dsl/render";
import type { TextToken } from "@yume-dsl/rich-text";
import { printableHtml, printableJson, printableText } from "../output";
import { plainText } from "./plain-text";

/** Something that `--to` can make of a document. */
interface Target {
  render(tokens: TextToken[], options: RenderOptions): string;
  /** Makes the result safe for a terminal and a CI log. */
  printable(output: string): string;
}

export const TARGETS = {
  html: { render: renderHtml, printable: printableHtml },
  text: {
    render: (tokens, options) => plainText(renderHtml(tokens, options)),
    printable: printableText,
  },
  json: { render: (tokens) => JSON.stringify(tokens, null, 2), printable: printableJson },
} satisfies Record<string, Target>;

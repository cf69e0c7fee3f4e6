import { printableHtml, printableJson, printableText } from "../printable";
import { plainText } from "./plain-text";
import type { Parsed } from "./readers";

/** Something that `--to` can make of a document. */
interface Target {
  render(document: Parsed): string;
  /** Makes the result safe for a terminal and a CI log. */
  printable(output: string): string;
}

export const TARGETS = {
  html: { render: (document) => document.html(), printable: printableHtml },
  text: { render: (document) => plainText(document.html()), printable: printableText },
  json: {
    render: (document) => JSON.stringify(document.tree(), null, 2),
    printable: printableJson,
  },
} satisfies Record<string, Target>;

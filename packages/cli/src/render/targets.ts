import { HtmlWriter } from "@yume-dsl/rich-text/elements";
import { printableHtml, printableJson, printableText } from "../printable";
import type { Finish, Parsed } from "./readers";
import type { Result } from "./result";
import { TextWriter } from "./text-writer";

/** Something that `--to` can make of a document. */
interface Target {
  render(document: Parsed, result: Result): void;
  /** Makes the result safe for a terminal and a CI log. */
  printable(output: string): string;
}

export function renderHtml(document: Parsed, result: Result, finish?: Finish): void {
  const writer = new HtmlWriter(document.spelling, result.add);
  document.write(writer, finish);
  result.add(writer.finish());
}

const printing = (treeOf: (document: Parsed) => unknown): Target => ({
  render: (document, result) => result.add(JSON.stringify(treeOf(document), null, 2)),
  printable: printableJson,
});

export const TARGETS = {
  html: { render: renderHtml, printable: printableHtml },
  text: {
    render: (document, result) => document.write(new TextWriter(result.add)),
    printable: printableText,
  },
  json: printing((document) => document.json()),
  mdast: printing((document) => document.mdast!()),
} satisfies Record<string, Target>;

import * as ours from "@yume-dsl/shiki-highlight";
import * as published from "yume-dsl-shiki-highlight";
import { GROWTH_HEAD, growthRow } from "../growth";
import { awkwardFamilies } from "../inputs/awkward";
import { documents } from "../inputs/documents";
import { time } from "../measure";
import { speedUp, type Table } from "../table";

type Library = Pick<typeof ours, "tokenizeRichText" | "tokenizeRichTextLines">;

function row(name: string, work: (library: Library, text: string) => unknown): string[] {
  const cell = (text: string): string =>
    speedUp(time([ours, published].map((library) => () => work(library, text))));
  return [name, ...Object.values(documents()).map(cell)];
}

export default function* (): Iterable<Table> {
  yield {
    title: "Highlighting 200 KB: times as fast as yume-dsl-shiki-highlight",
    head: ["Work", ...Object.keys(documents())],
    rows: [
      row("`tokenizeRichText`", (library, text) => library.tokenizeRichText(text)),
      row("`tokenizeRichText`, options on each call", (library, text) =>
        library.tokenizeRichText(text, { colors: ours.DARK_COLORS }),
      ),
      row("`tokenizeRichTextLines`", (library, text) => library.tokenizeRichTextLines(text)),
    ],
  };

  const { tokenize, tokenizeLines } = ours.createTokenizer();
  const deep = Object.entries(awkwardFamilies).filter(([name]) => name.startsWith("deep"));
  yield {
    title: "Highlighting awkward input: time for 1 MB over time for 100 KB",
    head: GROWTH_HEAD,
    rows: [
      growthRow("`tokenize`", awkwardFamilies, tokenize),
      growthRow("`tokenizeLines`", awkwardFamilies, tokenizeLines),
      growthRow("`tokenize`, no depth limit", Object.fromEntries(deep), (text) =>
        tokenize(text, { depthLimit: Infinity }),
      ),
    ],
  };
}

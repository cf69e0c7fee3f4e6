import * as ours from "@yume-dsl/rich-text";
import * as published from "yume-dsl-rich-text";
import { chatMessages, documents } from "../inputs/documents";
import { handlersOf } from "../inputs/handlers";
import { time } from "../measure";
import { readNodes, readText, readTokens } from "../read";
import { speedUp, type Table } from "../table";

type Work = (parser: Pick<ours.Parser, "parse" | "strip" | "structural">, text: string) => unknown;

const parsers = (syntax?: ours.SyntaxInput) =>
  [ours, published].map((library) =>
    library.createParser({ handlers: handlersOf(library), syntax }),
  );

function row(name: string, work: Work, syntax?: ours.SyntaxInput): string[] {
  const both = parsers(syntax);
  const cell = (text: string): string => speedUp(time(both.map((each) => () => work(each, text))));
  return [name, ...Object.values(documents(syntax)).map(cell)];
}

export default function* (): Iterable<Table> {
  const custom = ours.createEasySyntax({ tagPrefix: "@@", tagOpen: "<<", tagClose: ">>" });
  yield {
    title: "Parsing 200 KB: times as fast as yume-dsl-rich-text",
    head: ["Work", ...Object.keys(documents())],
    rows: [
      row("`parse`", (parser, text) => readTokens(parser.parse(text))),
      row("`parse`, custom syntax", (parser, text) => readTokens(parser.parse(text)), custom),
      row("`strip`", (parser, text) => readText(parser.strip(text))),
      row("`structural`", (parser, text) => readNodes(parser.structural(text))),
      row("`structural` with positions", (parser, text) =>
        readNodes(parser.structural(text, { trackPositions: true })),
      ),
    ],
  };

  const messages = chatMessages(1000);
  const tasks = parsers().map(
    (parser) => () => messages.map((message) => readTokens(parser.parse(message))),
  );
  yield {
    title: "Chat: times as fast as yume-dsl-rich-text",
    head: ["Work", "Result"],
    rows: [["1,000 one-line messages through one parser", speedUp(time(tasks))]],
  };
}

import * as richText from "@yume-dsl/rich-text";
import * as ours from "@yume-dsl/token-walker";
import * as published from "yume-dsl-token-walker";
import { documents } from "../inputs/documents";
import { handlersOf } from "../inputs/handlers";
import { time } from "../measure";
import { speedUp, type Table } from "../table";

function wrapIn(name: string): ours.TokenHandler<string> {
  const [open, close] = [`<${name}>`, `</${name}>`];
  return (token, helpers) => ({
    type: "nodes",
    nodes: [open, ...helpers.interpretChildren(token.value), close],
  });
}

const elements = {
  bold: wrapIn("strong"),
  italic: wrapIn("em"),
  underline: wrapIn("u"),
  link: wrapIn("a"),
  info: wrapIn("aside"),
  code: wrapIn("pre"),
};

export default function* (): Iterable<Table> {
  const parser = richText.createParser({ handlers: handlersOf(richText) });
  const cells = Object.values(documents()).map((text) => {
    const tokens = parser.parse(text);
    const tasks = [ours, published].map(({ collectNodes, fromHandlerMap, interpretTokens }) => {
      const ruleset = { createText: (text: string) => text, interpret: fromHandlerMap(elements) };
      return () => collectNodes(interpretTokens(tokens, ruleset, undefined));
    });
    return speedUp(time(tasks));
  });
  yield {
    title: "Interpreting the same tokens: times as fast as yume-dsl-token-walker",
    head: ["Work", ...Object.keys(documents())],
    rows: [["`interpretTokens`, collected", ...cells]],
  };
}

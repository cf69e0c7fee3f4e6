import * as richText from "@yume-dsl/rich-text";
import { GROWTH_HEAD, growthRow } from "../growth";
import { awkwardFamilies } from "../inputs/awkward";
import { handlersOf } from "../inputs/handlers";
import type { Table } from "../table";

export default function* (): Iterable<Table> {
  const handlers = handlersOf(richText);
  const parser = richText.createParser({
    handlers: { ...handlers, any: { ...handlers.bold, ...handlers.code, ...handlers.info } },
    implicitInlineShorthand: true,
    trackPositions: true,
    onError: (error) => error.message.charCodeAt(0),
  });
  const deep = Object.entries(awkwardFamilies).filter(([name]) => name.startsWith("deep"));
  yield {
    title: "Awkward input: time for 1 MB over time for 100 KB, with errors and positions on",
    head: GROWTH_HEAD,
    rows: [
      growthRow("`parse`", awkwardFamilies, (text) => parser.parse(text)),
      growthRow("`parse`, no depth limit", Object.fromEntries(deep), (text) =>
        parser.parse(text, { depthLimit: Infinity }),
      ),
    ],
  };
}

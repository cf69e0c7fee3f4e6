import * as ours from "@yume-dsl/rich-text";
import * as published from "yume-dsl-rich-text";
import { documents } from "../inputs/documents";
import { time } from "../measure";
import { ms, type Table, times } from "../table";

type Node = ours.StructuralNode;

/** A node's shape and offsets, known ahead. `start` and `end` are those of its own text. */
interface Plan {
  type: Node["type"];
  tag: string;
  start: number;
  end: number;
  args: Plan[];
  children: Plan[];
}

function plan(node: Node): Plan {
  let { offset: start } = node.position!.start;
  let { offset: end } = node.position!.end;
  if (node.type === "raw") {
    end -= ours.DEFAULT_SYNTAX.rawClose.length;
    start = end - node.content.length;
  }
  const args = "args" in node ? node.args.map(plan) : [];
  const children = "children" in node ? node.children.map(plan) : [];
  return { type: node.type, tag: "tag" in node ? node.tag : "", start, end, args, children };
}

/** The work that no parser avoids. Nodes are filled field by field, as the parser's are. */
function allocate(plans: Plan[], source: string): object[] {
  const nodes = new Array<object>(plans.length);
  for (let index = 0; index < plans.length; index++) {
    const { type, tag, start, end, args, children } = plans[index];
    const node = (nodes[index] = {} as Record<string, unknown>);
    node.type = type;
    if (type === "text") node.value = source.slice(start, end);
    else if (type === "escape") node.raw = source.slice(start, end);
    else if (type !== "separator") {
      node.tag = tag;
      if (type !== "inline") node.args = allocate(args, source);
      if (type === "raw") node.content = source.slice(start, end);
      else node.children = allocate(children, source);
    }
  }
  return nodes;
}

export default function* (): Iterable<Table> {
  const [ourParser, theirParser] = [ours, published].map((library) => library.createParser({}));
  const rows = Object.entries(documents()).map(([name, text]) => {
    const plans = ourParser.structural(text, { trackPositions: true }).map(plan);
    if (JSON.stringify(allocate(plans, text)) !== JSON.stringify(ourParser.structural(text))) {
      throw new Error(`The floor builds another tree than the parser for ${name}.`);
    }
    const [floor, ...parsers] = time([
      () => allocate(plans, text),
      () => ourParser.structural(text),
      () => theirParser.structural(text),
    ]);
    return [name, ms(floor), ...parsers.map((each) => times(each / floor))];
  });
  yield {
    title: "The floor: time of `structural` over the time to slice and allocate its tree",
    head: ["Document", "Floor", "Ours", "yume-dsl-rich-text"],
    rows,
  };
}

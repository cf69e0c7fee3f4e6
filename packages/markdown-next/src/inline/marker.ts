import P from "parsimmon";
import { runAt, sticky } from "../parsimmon";
import type { Rule } from "./reader";

const name = sticky(/@\[[^\s:[\]]+/).map((head) => head.slice("@[".length));

// Arguments stop at the next marker, or each of many `@[a:` would read to the end of the line.
const args = sticky(/:[^]*?(?=[\]\n]|@\[|$)/).map((written) => written.slice(":".length));

/** `@[name]` or `@[name:args]`. */
export const pluginMarker: P.Parser<[name: string, args: string]> = P.seq(
  name,
  args.fallback(""),
).skip(sticky(/\]/));

export const marker: Rule = (reader, at) => {
  const match = runAt(pluginMarker, reader.source, at);
  if (!match || !reader.settings.hasPlugin(match.value[0])) return undefined;
  const [name, args] = match.value;
  const end = match.index;
  return reader.addNode({
    type: "marker",
    start: at,
    end,
    name,
    args,
    lines: undefined,
    children: [],
  });
};

// Tags within a line. The rich-text package finds them: there is no second grammar for them here.

import { type FoundTag, type TagFinder, unescapeRawBody } from "@yume-dsl/rich-text";
import { type Context, spend } from "../context";
import { sticky } from "../parsimmon";
import type { Inline } from "../tree";
import { type Landmarks, type Reader, type Rule, ruleOf } from "./reader";
import { argumentsReader, rootEscape } from "./tag-arguments";

type Read = (source: string, context: Context, depth: number, landmarks: Landmarks) => Inline[];

/** The rules of the tag language, each with the token that it starts with. */
export function tagRules(finder: TagFinder, read: Read): [opener: string, Rule][] {
  const { escapeChar, tagDivider, tagPrefix } = finder.syntax;
  const readArguments = argumentsReader(finder);

  function find(reader: Reader, at: number): FoundTag | undefined {
    if (reader.landmarks) return reader.landmarks.tags.get(at);
    if (!finder.hasHeadAt(reader.source, at)) return undefined;
    return (reader.tagAt ??= finder.lookupIn(reader.source))(at);
  }

  function nodeOf(reader: Reader, found: FoundTag): Inline {
    const written = reader.landmarks?.written ?? reader.source;
    // A tag in a tag's arguments is multiplied text: each level reads it and hands it to a plugin.
    const cost = reader.landmarks ? found.end - found.start : 0;
    if (reader.room <= 0 || !spend(reader.context, cost)) {
      return written.slice(found.start, found.end);
    }
    const { name, form } = found;
    const args = written.slice(found.argumentsStart, found.argumentsEnd);
    if (form === "raw") {
      const body = written.slice(found.contentStart, found.contentEnd).replace(/^\n|\n$/g, "");
      const source = unescapeRawBody(body, finder.syntax);
      return { type: "plugin", name, form, args, source, content: null };
    }
    const { text, landmarks } = readArguments(args);
    const content = read(text, reader.context, reader.depth + 1, landmarks);
    return { type: "plugin", name, form, args, source: args, content };
  }

  const tag: Rule = (reader, at) => {
    const found = find(reader, at);
    // A paragraph cannot hold blocks.
    if (!found || found.form === "block") return undefined;
    return reader.add(nodeOf(reader, found), at, at + found.end - found.start);
  };

  const divider: Rule = (reader, at) => {
    const offset = reader.landmarks?.dividers.get(at);
    if (offset === undefined) return undefined;
    reader.brackets.length = 0;
    reader.bar = undefined;
    return reader.add({ type: "divider", text: tagDivider, offset }, at, at + tagDivider.length);
  };

  const unescaped = ruleOf(
    sticky(rootEscape(finder)).map((written) => written.slice(escapeChar.length)),
  );
  // Those in arguments are undone already.
  const escape: Rule = (reader, at) => (reader.landmarks ? undefined : unescaped(reader, at));

  return [
    [escapeChar, escape],
    [tagPrefix, tag],
    [tagDivider, divider],
  ];
}

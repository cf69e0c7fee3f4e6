import { escapeRegex } from "@yume-dsl/rich-text";
import { bindArguments } from "@yume-dsl/rich-text/internal";
import { ASCII_PUNCTUATION } from "../../core/characters";
import { defineExtension, type Feature } from "../../core/extension";
import { addRun } from "../../core/inline/delimiter-runs";
import { heightOf } from "../../core/inline/delimiters";
import type { InlineParser, InlineRule } from "../../core/inline/parser";
import { holding, isCutShort, isFinal } from "../../core/inline/tail";
import type { Emphasis, Tag } from "../../core/nodes";
import { type Extension, invalidOptions } from "../../core/options";
import { RecentValues } from "../../core/recent-values";
import { Precedence } from "../../core/rule-table";
import { cutsAt } from "../tags/inline";
import { splitArguments } from "../tags/split-arguments";
import { contentOf, inArgumentOrder, plainArgument, requiringTag } from "./spelled-tag";

function tagOfPair(
  parser: InlineParser,
  pair: Emphasis,
  name: string,
  marker: string,
): Tag | undefined {
  const { start, end, contentStart, contentEnd, children: inlines } = pair;
  const { finder, shapes } = parser.settings.tags!;
  // An inner tag is multiplied text: it is in the value of each argument around it.
  if (heightOf(inlines) > 0 && !parser.context.spend(end - start)) return undefined;
  const content = contentOf(parser);
  const [from, to] = [content.toParent(contentStart), content.endInParent(contentEnd)];
  const all = { content, source: parser.leaf.excerpt, start: from, end: to, inlines };
  const [argument] = splitArguments(all, 1, finder.syntax);
  const children = inArgumentOrder(shapes.get(name)!, [], argument).map(
    (part) => part || plainArgument("", content, contentStart, contentStart),
  );
  const spelling = { type: "delimiter" as const, marker };
  const origin = content.originOf(start);
  return {
    type: "yumeTag",
    origin,
    start,
    end,
    name,
    form: "inline",
    spelling,
    children,
    arguments: all,
  };
}

/** Whether a marker is the whole of a run that starts at an offset. An escape may end a run. */
function isWholeRun(parser: InlineParser, at: number, marker: string): boolean {
  const { source, textStart, literals } = parser;
  const isInRun = at > textStart && source[at - 1] === marker[0] && !literals?.has(at - 1);
  return !isInRun && source.startsWith(marker, at) && source[at + marker.length] !== marker[0];
}

function featureOf(marker: string, tag: string): Feature {
  const what = `the delimiter ${JSON.stringify(marker)}`;
  const checkTag = requiringTag(tag, what);
  const rule: InlineRule = (parser, at) => {
    const end = at + marker.length;
    if (!isWholeRun(parser, at, marker) || parser.settings.isInUrl?.(parser.source, at))
      return undefined;
    const run = addRun(parser, at, end, (pair) => tagOfPair(parser, pair, tag, marker));
    const open = (parser.openMarkers ??= new Set());
    if (!(run?.canClose && open.delete(marker)) && run?.canOpen) open.add(marker);
    return run && end;
  };
  const character = escapeRegex(marker[0]);
  // As in `H~2~O`. Inside a word an opener is not shown as pending, since `x^2` has no closer.
  const halfWord = holding(
    new RegExp(`(?<=[A-Za-z\\d)\\]])${escapeRegex(marker)}\\w{1,20}${character}*`),
    (parser) => isCutShort(parser) && !parser.openMarkers?.has(marker),
  );
  const takes = (other: string): boolean => other === marker;
  return {
    takes,
    check(settings) {
      checkTag(settings);
      const { refusal } = bindArguments(settings.tags!.shapes.get(tag)!, "inline", {
        split: () => [],
      });
      if (refusal)
        throw invalidOptions(`${what} cannot set the required attribute "${refusal.name}"`);
      if (settings.features.some((other) => other.takes !== takes && other.takes?.(marker))) {
        throw invalidOptions(`${what} is already used by other syntax`);
      }
    },
    openers: [{ text: marker, midWord: true }],
    inlineRules: [[Precedence.Delimiter, [marker], rule]],
    tailRules: [
      [Precedence.Delimiter, [marker[0]], holding(new RegExp(`${character}+`))],
      [Precedence.Delimiter, [marker], halfWord],
      // A whole marker comes before the guess that a line which begins with `||` is a table's head.
      [
        Precedence.Delimiter,
        [marker],
        (parser, at) => (isFinal(parser) || cutsAt(parser, at) ? undefined : rule(parser, at)),
      ],
    ],
  };
}

/** A component's props may make the same one anew for each render. */
const made = new RecentValues<Extension>();

/**
 * Lets authors write a tag as text between two markers, such as `==text==`. Only a run of exactly
 * the marker's length is a marker, and markers pair up by the same rules as `~~`. The content is
 * parsed as inline Markdown.
 * @param marker One ASCII punctuation character, once or repeated.
 * @param tag The name of a registered tag that has the inline form.
 */
export function delimiter(marker: string, tag: string): Extension {
  if (typeof marker !== "string" || !ASCII_PUNCTUATION.test(marker) || !/^(.)\1*$/.test(marker)) {
    throw new TypeError(
      `A delimiter must be one ASCII punctuation character, once or repeated, not ${JSON.stringify(marker)}`,
    );
  }
  return made.get(JSON.stringify([marker, tag]), () => defineExtension(featureOf(marker, tag)));
}

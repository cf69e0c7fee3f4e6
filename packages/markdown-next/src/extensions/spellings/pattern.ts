import { countArguments, type TagShape } from "@yume-dsl/rich-text/elements";
import { bindArguments, namedValuesOf, isRecord, paramsIn } from "@yume-dsl/rich-text/internal";
import type P from "parsimmon";
import { ALPHANUMERIC, characterAt } from "../../core/characters";
import { defineExtension } from "../../core/extension";
import type { InlineParser, InlineRule } from "../../core/inline/parser";
import { hold, isCutShort, mayHold, unsettle } from "../../core/inline/tail";
import type { Tag } from "../../core/nodes";
import { type Extension } from "../../core/options";
import { type Match, replyAt, runAt } from "../../core/parsimmon";
import { Precedence } from "../../core/rule-table";
import { cutsAt } from "../tags/inline";
import { contentOf, inArgumentOrder, plainArgument, requiringTag } from "./spelled-tag";

/** The result that the parser of a `pattern` returns. All its values are plain text. */
export interface PatternMatch {
  /** The values of the params, in the order of the tag's `params`. Default: none. */
  params?: readonly string[];
  /**
   * Named values. A value that has the name of a param sets that param. The other values become the
   * attributes of the tag's node. Default: none.
   */
  attributes?: Readonly<Record<string, string>>;
  /** The content of the tag. Default: none. */
  content?: string;
}

/** The options of `pattern`. */
export interface PatternOptions {
  /** The name of a registered tag that has the inline form. */
  tag: string;
  /** The text that every match begins with. */
  starts: string;
  /**
   * A Parsimmon parser. Its input begins with `starts`, and contains at most 200 characters of that
   * line.
   */
  parser: { parse(input: string): { status: true; value: PatternMatch } | { status: false } };
  /** Whether a match may also begin directly after an ASCII letter or digit. Default: `false`. */
  midWord?: boolean;
}

/** No grammar of a user's can make parsing worse than linear, since it sees no more than this. */
const LONGEST_MATCH = 200;

/** A match may still grow, and a failure still end well, while no more than this follows it. */
const [AFTER_MATCH, AFTER_FAILURE] = [/^[!-~]{0,20}$/, /^\S{0,20}$/];

/** What a pattern sees: the rest of the line, or of a tag's argument. */
function windowAt(parser: InlineParser, at: number): string {
  const { source } = parser;
  const limit = Math.min(source.length, at + LONGEST_MATCH);
  let end = at;
  while (end < limit && source[end] !== "\n" && !cutsAt(parser, end)) end++;
  return source.slice(at, characterAt(source, end - 1).length > 1 ? end - 1 : end);
}

function checkMatch(match: PatternMatch, shape: TagShape, what: string): void {
  const { params = [], attributes = {}, content = "", ...others } = match ?? {};
  const isShaped = isRecord(match) && Array.isArray(params) && isRecord(attributes);
  const values = isShaped &&
    Object.keys(others).length === 0 && [...params, ...Object.values(attributes), content];
  if (!values || values.some((value) => typeof value !== "string")) {
    throw new TypeError(
      `The parser of ${what} must return strings in { params, attributes, content }`,
    );
  }
  if (shape.params && params.length >= countArguments(shape, "inline")) {
    throw new TypeError(`The parser of ${what} returned more params than its inline tag accepts`);
  }
}

function tagOfMatch(
  parser: InlineParser,
  start: number,
  source: string,
  name: string,
  match: PatternMatch,
): Tag {
  const shape = parser.settings.tags!.shapes.get(name)!;
  const params = [...(match.params ?? [])];
  const attributes = Object.entries(match.attributes ?? {}).filter(([name, value]) => {
    const index = paramsIn(shape, "inline").indexOf(name);
    if (index >= 0) params[index] = value;
    return index < 0;
  });
  const content = contentOf(parser);
  let reached = 0;
  const values = inArgumentOrder(
    shape,
    Array.from(params, (value) => value ?? ""),
    match.content,
  );
  const children = values.map((value) => {
    const found = source.indexOf(value, reached);
    const from = found < 0 ? reached : found;
    reached = found < 0 ? from : from + value.length;
    return plainArgument(value, content, start + from, start + reached);
  });
  const inlines = [match.content ?? ""];
  return {
    type: "yumeTag",
    origin: content.originOf(start),
    start,
    end: start + source.length,
    name,
    form: "inline",
    spelling: { type: "pattern", source },
    attributes: attributes.length > 0 ? Object.fromEntries(attributes) : undefined,
    children,
    arguments: { content, source: parser.leaf.excerpt, start, end: start, inlines },
  };
}

/**
 * Lets authors write a tag in any syntax that a Parsimmon parser matches, such as `@name` or
 * `[[Page]]`.
 */
export function pattern(options: PatternOptions): Extension {
  const { tag, starts, midWord = false } = options ?? {};
  if (typeof starts !== "string" || !/^\S.*$/.test(starts)) {
    throw new TypeError("The starts option of pattern must be one line with no leading space");
  }
  const what = `the pattern that starts with ${JSON.stringify(starts)}`;
  const grammar = options.parser as P.Parser<PatternMatch>;
  if (!("_" in Object(grammar))) throw new TypeError(`${what} needs a Parsimmon parser`);

  function mayStart({ source, textStart, settings }: InlineParser, at: number): boolean {
    const before = source.charAt(at - 1);
    if (before === "\\" && at > textStart) return false;
    return (midWord || !ALPHANUMERIC.test(before)) && !settings.isInUrl?.(source, at);
  }

  function matchAt(parser: InlineParser, at: number): Match<PatternMatch> | undefined {
    const match =
      parser.source.startsWith(starts, at) &&
      mayStart(parser, at) &&
      runAt(grammar, windowAt(parser, at), 0);
    return match && match.index > 0 ? match : undefined;
  }

  /** Keeps the `!` before `[[Page]]` from opening an image, unless a URL follows. */
  const exclamation: InlineRule = (parser, at) => {
    const match = matchAt(parser, at + 1);
    return match && parser.source[at + 1 + match.index] !== "(" ? at + 1 : undefined;
  };

  const rule: InlineRule = (parser, at) => {
    const match = matchAt(parser, at);
    if (!match) return undefined;
    if (parser.room <= 0) return void parser.reportLimit("DEPTH_LIMIT", at, at + match.index);
    const shape = parser.settings.tags!.shapes.get(tag)!;
    checkMatch(match.value, shape, what);
    const node = tagOfMatch(
      parser,
      at,
      parser.source.slice(at, at + match.index),
      tag,
      match.value,
    );
    const named = namedValuesOf(node.attributes);
    return bindArguments(shape, "inline", { split: () => [], named }).refusal
      ? undefined
      : parser.addNode(node);
  };

  /** Whether more text could make a match here, or a longer one. */
  function mayGrow(parser: InlineParser, at: number): boolean {
    const window = windowAt(parser, at);
    if (at + window.length < parser.source.length) return false;
    if (!window.startsWith(starts)) return starts.startsWith(window) && isCutShort(parser);
    const { status, index, furthest } = replyAt(grammar, window, 0);
    // One regular expression does not tell how far it got, and a long opener is rare in prose.
    const isUnknown = starts.length > 1 && furthest <= starts.length;
    if (!status && (isUnknown || furthest === window.length)) return true;
    const rest = window.slice(Math.max(index, furthest));
    return isCutShort(parser) && (status ? AFTER_MATCH : AFTER_FAILURE).test(rest);
  }

  // A whole match also comes before the other rules for the end of a stream.
  const tailRule: InlineRule = (parser, at) => {
    // Any word in its window may complete a match.
    if (parser.source.length - at <= LONGEST_MATCH) unsettle(parser);
    return mayHold(parser, at) && mayStart(parser, at) && mayGrow(parser, at)
      ? hold(parser, at)
      : rule(parser, at);
  };

  return defineExtension({
    check: requiringTag(tag, what),
    openers: [{ text: starts, midWord }],
    inlineRules: [
      [Precedence.Pattern, [starts], rule],
      [Precedence.BeforeCommonMark, starts[0] === "[" ? ["!["] : [], exclamation],
    ],
    tailRules: [[Precedence.Pattern, [starts[0]], tailRule]],
  });
}

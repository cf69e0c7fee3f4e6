// Reads what opens a directive or an XML tag. A head that is cut short is read as far as it goes,
// since a stream and an editor ask about those.

import type { Range } from "../../core/nodes";
import { findOutsideCode, marksOf } from "./outside-code";

/** The range is all of it, with any quotes. */
export interface WrittenAttribute extends Range {
  name: string;
  /** Without the quotes. A bare name has none. */
  value: Range | undefined;
}

/** The opener of a block tag, or all of an inline directive. */
export interface NamedHead extends Range {
  type: "directive" | "xml";
  name: string;
  nameEnd: number;
  /** What a directive has between brackets, or in the rest of its line. */
  label: Range | undefined;
  attributes: WrittenAttribute[];
  /** Whether it is `::name` or `<name />`, which no closer follows. */
  isLeaf: boolean;
  /** `"cut"` if the text ends in it. Unless it is `"whole"`, `end` is how far it could be read. */
  state: "whole" | "cut" | "broken";
}

export const NAME = "[A-Za-z_][\\w-]*";

/** A quoted value may hold another head, so without a limit a text could be read once for each. */
const MOST_ATTRIBUTES = 64;

const QUOTED = `"[^"]*"?|'[^']*'?`;
const XML_ATTRIBUTE = new RegExp(
  `(\\s+)([^\\s"'<>/=]+)(?:\\s*=\\s*(${QUOTED}|[^\\s"'<>]*?(?=[\\s"'<>]|/>|$)))?`,
  "y",
);
const DIRECTIVE_ATTRIBUTE = new RegExp(
  `(\\s*)(?:[#.][^\\s"'{}=#.]+|([^\\s"'{}=#.][^\\s"'{}=]*)(?:\\s*=\\s*(${QUOTED}|[^\\s"'{}]*))?)`,
  "y",
);

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function attributeOf(match: RegExpExecArray): WrittenAttribute {
  const { 0: all, 1: space, 2: name, 3: value, index } = match;
  const [start, end] = [index + space.length, index + all.length];
  if (name === undefined) {
    return {
      start,
      end,
      name: all[space.length] === "#" ? "id" : "class",
      value: { start: start + 1, end },
    };
  }
  if (value === undefined) return { start, end, name, value };
  const opens = value[0] === '"' || value[0] === "'";
  const closes = opens && value.length > 1 && value.endsWith(value[0]);
  return {
    start,
    end,
    name,
    value: { start: end - value.length + Number(opens), end: end - Number(closes) },
  };
}

/** Reads from the end of the head so far. `closer` has a group if the head ends, and none if the text does. */
function readAttributes(head: NamedHead, text: string, attribute: RegExp, closer: RegExp): void {
  for (
    let match;
    head.attributes.length < MOST_ATTRIBUTES && (match = matchAt(attribute, text, head.end));
  ) {
    head.attributes.push(attributeOf(match));
    head.end += match[0].length;
  }
  const last = matchAt(closer, text, head.end);
  head.state = !last ? "broken" : last[1] ? "whole" : "cut";
  head.end += last?.[0].length ?? 0;
}

const startHead = (
  type: NamedHead["type"],
  start: number,
  name: string,
  end: number,
): NamedHead => ({
  type,
  start,
  end,
  name,
  nameEnd: end,
  label: undefined,
  attributes: [],
  isLeaf: false,
  state: "whole",
});

const XML_NAME = new RegExp(`<(${NAME})(?![^\\s/>])`, "y");
const XML_END = /\s*(?:(\/?>)|\/?$)/y;
const XML_CLOSER = new RegExp(`</(${NAME})\\s*>`, "y");

/** `<name attribute="value">` or `<name />`, if the name is one that is asked for. */
export function xmlHeadAt(
  text: string,
  at: number,
  takes: (name: string) => boolean,
): NamedHead | undefined {
  const match = matchAt(XML_NAME, text, at);
  if (!match || !takes(match[1])) return undefined;
  const head = startHead("xml", at, match[1], at + match[0].length);
  readAttributes(head, text, XML_ATTRIBUTE, XML_END);
  head.isLeaf = head.state === "whole" && text[head.end - 2] === "/";
  return head;
}

export function xmlCloserAt(text: string, at: number): (Range & { name: string }) | undefined {
  const match = matchAt(XML_CLOSER, text, at);
  return match ? { start: at, end: at + match[0].length, name: match[1] } : undefined;
}

const DIRECTIVE_NAME = new RegExp(`(?::{3,}[ \\t]*|::?)(${NAME})`, "y");
const BRACES_END = /\s*(?:(\})|[#.]?$)/y;
const BRACKETS = marksOf("[[\\]]");

/** The colons and the name of a directive. */
export function directiveNameAt(text: string, at: number): NamedHead | undefined {
  const match = matchAt(DIRECTIVE_NAME, text, at);
  if (!match) return undefined;
  const head = startHead("directive", at, match[1], at + match[0].length);
  head.isLeaf = text[at + 1] === ":" && text[at + 2] !== ":";
  return head;
}

function closingBracket(text: string, from: number): number | undefined {
  let depth = 0;
  const end = findOutsideCode(text, from, BRACKETS, (mark) =>
    (depth += Number(mark === "[") - Number(mark === "]")) === 0 ? "stop" : undefined,
  );
  return end < text.length ? end : undefined;
}

/** Reads the `[label]` and the `{attributes}` that follow the name of a directive. */
export function readDirective(
  head: NamedHead,
  text: string,
  partnerOf = (bracket: number): number | undefined => closingBracket(text, bracket),
): NamedHead {
  if (text[head.end] === "[") {
    const partner = partnerOf(head.end);
    head.label = { start: head.end + 1, end: partner ?? text.length };
    if (partner === undefined) head.state = "cut";
    head.end = Math.min(text.length, head.label.end + 1);
  }
  if (text[head.end] !== "{") return head;
  head.end++;
  readAttributes(head, text, DIRECTIVE_ATTRIBUTE, BRACES_END);
  return head;
}

/**
 * Reads a directive that fills a line, which has no white space at its end.
 * @param knows Whether the tag has a param or attribute of some name. Braces after a title are
 * part of that title unless it knows all the names in them.
 */
export function readDirectiveLine(
  head: NamedHead,
  line: string,
  knows: (name: string) => boolean,
): NamedHead {
  readDirective(head, line);
  if (head.state !== "whole" || head.end === line.length) return head;
  const start = line.length - line.slice(head.end).trimStart().length;
  if (head.isLeaf || head.label || start === head.end) return { ...head, state: "broken" };
  const brace = start + line.slice(start).lastIndexOf("{");
  const braces = brace >= start && readDirective({ ...head, attributes: [], end: brace }, line);
  const areAttributes =
    braces &&
    braces.state === "whole" &&
    braces.end === line.length &&
    braces.attributes.length > 0 &&
    braces.attributes.every(({ name }) => knows(name));
  const end = areAttributes ? Math.max(start, line.slice(0, brace).trimEnd().length) : line.length;
  const attributes = areAttributes ? [...head.attributes, ...braces.attributes] : head.attributes;
  return { ...head, end: line.length, label: { start, end }, attributes };
}

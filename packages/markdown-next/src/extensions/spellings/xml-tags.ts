// `<name attribute="value">…</name>`, as language models write whatever they are told.

import { Opener } from "../../core/block/backtracking";
import { addTextOpener } from "../../core/block/fenced-containers";
import { addText } from "../../core/block/paragraph";
import type { BlockRule, Verbatim } from "../../core/block/parser";
import type { Excerpt } from "../../core/excerpt";
import { defineExtension, type Feature, type Settings } from "../../core/extension";
import type { InlineParser, InlineRule } from "../../core/inline/parser";
import { hold, isCutShort, isFinal, mayHide, mayHold } from "../../core/inline/tail";
import { type Extension, invalidOptions } from "../../core/options";
import { RecentValues } from "../../core/recent-values";
import { Precedence } from "../../core/rule-table";
import { type NamedHead, xmlCloserAt, xmlHeadAt } from "./heads";
import {
  type BlockHead,
  blockHeadOf,
  levelAwaiting,
  mayOpenBlock,
  openNamedBlock,
} from "./named-block";
import { addInlineTag, beginsLine, pairing, refuse, refuseBlock, textOf } from "./named-inline";
import {
  closerOfName,
  cutHalfCloser,
  endIfEmpty,
  isXmlName,
  readCloserInLine,
  xmlHeadOnLine,
} from "./xml-closers";

/** The attributes of a block's opener may go on for so many more lines. */
const MOST_HEAD_LINES = 64;

const closerFor = ({ head }: BlockHead): string | undefined =>
  head.isLeaf ? undefined : closerOfName(head.name);

/** A head whose attributes go on past its line. */
function longHead(text: Excerpt, indent: number): Verbatim {
  let lines = 0;
  return {
    take(parser) {
      const { line, lineStart, settings } = parser;
      const rest = line.text.slice(line.content, line.end);
      if (line.isBlank || rest[0] === "<" || ++lines > MOST_HEAD_LINES) return parser.giveUp();
      text.add(lineStart - 1, lineStart);
      text.add(line.origin, line.base + line.end);
      const head = rest.includes(">") ? xmlHeadAt(text.text, 0, () => true)! : undefined;
      if (!head || head.state === "cut") return true;
      endIfEmpty(head, text.text, settings);
      const opened = blockHeadOf(parser, head, text, indent);
      if (!opened) return parser.giveUp();
      const checkpoint = parser.confirm();
      parser.endVerbatim();
      return Boolean(openNamedBlock(parser, opened, closerFor(opened), checkpoint));
    },
    cutOff: (parser) => parser.giveUp(),
  };
}

/** A line that begins with one of these tags is text if it is no block, so raw HTML cannot take it. */
const startXmlTag: BlockRule = (parser) => {
  const { line, settings, backtracking } = parser;
  const found = xmlHeadOnLine(parser);
  if (!found) {
    const closer = xmlCloserAt(line.text.slice(line.content, line.end), 0);
    return closer && isXmlName(settings as Settings, closer.name) ? addText(parser) : undefined;
  }
  const { head, text } = found;
  const mayOpen = mayOpenBlock(parser, head.name);
  if (mayOpen && head.state === "cut")
    return parser.tryVerbatim(longHead(text, line.indent), Opener.Tag);
  const opened = mayOpen && blockHeadOf(parser, head, text, line.indent);
  if (opened) {
    const checkpoint = head.isLeaf ? undefined : parser.checkpoint();
    parser.beginBlock();
    return openNamedBlock(parser, opened, closerFor(opened), checkpoint);
  }
  const closer = closerOfName(head.name);
  const takesCloser =
    !head.isLeaf &&
    levelAwaiting(parser, closer) > 0 &&
    line.origin + head.end >= line.trimmedEnd &&
    backtracking.mayTry(Opener.Tag, line.origin);
  if (takesCloser) addTextOpener(parser, closer);
  return addText(parser);
};

function featureOf(names: readonly string[]): Feature {
  const takes = (name: string): boolean => names.includes(name);

  const closerOf = pairing("<", (text, offset) => {
    const head = xmlHeadAt(text, offset, takes);
    const mark = head ? head.state === "whole" && !head.isLeaf && head : xmlCloserAt(text, offset);
    return mark
      ? { start: offset, end: mark.end, key: mark.name, opens: mark === head }
      : undefined;
  });

  /** Keeps raw HTML from taking it. */
  const asText = (parser: InlineParser, at: number, end: number): number =>
    parser.add(parser.source.slice(at, parser.fromLeaf(end)), at, parser.fromLeaf(end));

  function readStrayCloser(parser: InlineParser, at: number): number | undefined {
    const closer = xmlCloserAt(textOf(parser), parser.toLeaf(at));
    if (!closer || !takes(closer.name)) return undefined;
    const { start, end, name } = closer;
    const written = { head: "", end: closerOfName(name) };
    parser.leaf.report({ code: "UNEXPECTED_CLOSE", start, end, awaited: "inline", written });
    return asText(parser, at, end);
  }

  function readHead(
    parser: InlineParser,
    at: number,
    head: NamedHead,
    isAtTail: boolean,
  ): number | undefined {
    const text = textOf(parser);
    const { forms } = parser.settings.tags!.shapes.get(head.name)!;
    const isAtStart = beginsLine(parser, at);
    const mayPair = head.state === "whole" && !head.isLeaf && forms.includes("inline");
    const closer = mayPair ? closerOf(parser, head.start) : undefined;
    if (!closer) endIfEmpty(head, text, parser.settings);
    if (head.state !== "whole")
      return refuse(parser, head, "inline", "INVALID_OPENER", { awaited: "inline" });
    if (!forms.includes("inline")) return refuseBlock(parser, head, isAtStart);
    if (head.isLeaf) return addInlineTag(parser, at, { head, end: head.end });
    if (!closer && !isAtTail) {
      return isAtStart && forms.includes("block")
        ? refuseBlock(parser, head, true)
        : refuse(parser, head, "inline", "INLINE_NOT_CLOSED", { awaited: "inline" });
    }
    const [start, end] = [head.end, closer?.start ?? text.length];
    const content = { start, end, text: text.slice(start, end) };
    return addInlineTag(parser, at, {
      head,
      content,
      end: closer?.end ?? end,
      open: closer ? undefined : "content",
    });
  }

  function readTag(parser: InlineParser, at: number, isAtTail: boolean): number | undefined {
    const head = xmlHeadAt(textOf(parser), parser.toLeaf(at), takes);
    if (!head) return readStrayCloser(parser, at);
    // A name with nothing after it may be half of another.
    const isHalfHead =
      isAtTail &&
      head.state === "cut" &&
      !(isFinal(parser) && head.nameEnd === textOf(parser).length);
    if (isHalfHead && mayHide(parser, at)) return hold(parser, at);
    return readHead(parser, at, head, isAtTail) ?? asText(parser, at, head.nameEnd);
  }

  const isHalfName = (text: string): boolean =>
    names.some((name) => `<${name}`.startsWith(text) || `</${name}`.startsWith(text));

  const openTag: InlineRule = (parser, at) =>
    mayHold(parser, at) && isCutShort(parser) && isHalfName(parser.source.slice(at))
      ? hold(parser, at)
      : readTag(parser, at, true);

  return {
    spelling: { type: "xml", takes },
    takes: (marker) => marker === "<",
    check({ tags }) {
      for (const name of names) {
        const forms = tags?.shapes.get(name)?.forms;
        if (forms?.some((form) => form !== "raw")) continue;
        const lack = forms ? "has no inline or block form" : "is not registered in tags";
        throw invalidOptions(`the tag ${JSON.stringify(name)} of xmlTags ${lack}`);
      }
    },
    blockRules: [[Precedence.Tags, ["<"], startXmlTag]],
    inlineRules: [[Precedence.Tags, ["<"], (parser, at) => readTag(parser, at, false)]],
    tailRules: [[Precedence.Tags, ["<"], openTag]],
    cutLine: cutHalfCloser,
    parsing: { readCloserInLine },
  };
}

/** A component's props may make the same one anew for each render. */
const made = new RecentValues<Extension>();

/**
 * Lets authors write the named tags as XML, such as `<think>…</think>` or `<toc />`. The tags must
 * be registered. This extension works with any value of the option `html`.
 */
export function xmlTags(names: readonly string[]): Extension {
  if (!Array.isArray(names) || names.some((name) => typeof name !== "string")) {
    throw new TypeError('xmlTags takes a list of tag names, such as ["think"]');
  }
  return made.get(JSON.stringify(names), () => defineExtension(featureOf([...names])));
}

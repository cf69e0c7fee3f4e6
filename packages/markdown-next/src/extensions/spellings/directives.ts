// `:::name`, `::name` and `:name[…]`, as VitePress, Docusaurus and Starlight pages have them.

import { addTextOpener, closeFenced, takeAsText } from "../../core/block/fenced-containers";
import { Opener } from "../../core/block/backtracking";
import { Paragraph } from "../../core/block/paragraph";
import type { BlockParser, BlockRule } from "../../core/block/parser";
import { endOfRun } from "../../core/characters";
import type { BaseSettings } from "../../core/context";
import { Excerpt } from "../../core/excerpt";
import { defineExtension } from "../../core/extension";
import type { InlineParser, InlineRule } from "../../core/inline/parser";
import { hold, isCutShort, isFinal, mayHide, mayHold } from "../../core/inline/tail";
import { type Extension, invalidOptions } from "../../core/options";
import { Precedence } from "../../core/rule-table";
import { directiveNameAt, NAME, type NamedHead, readDirective, readDirectiveLine } from "./heads";
import {
  blockHeadOf,
  isInInnerCode,
  levelAwaiting,
  mayOpenBlock,
  openNamedBlock,
} from "./named-block";
import { addInlineTag, beginsLine, pairing, refuse, refuseBlock, textOf } from "./named-inline";
import { bindHead, knowsName } from "./named-tag";

const FENCE = ":::";

/** The directive of two or more colons that begins at an offset, and fills the rest of `text`. */
export function lineDirectiveAt(
  text: string,
  at: number,
  { tags }: BaseSettings,
): NamedHead | undefined {
  const head = text[at + 1] === ":" ? directiveNameAt(text, at) : undefined;
  const shape = head && tags!.shapes.get(head.name);
  return (
    head && readDirectiveLine(head, text.trimEnd(), (name) => !!shape && knowsName(shape, name))
  );
}

const isInlineOnly = ({ tags }: BaseSettings, name: string): boolean => {
  const forms = tags!.shapes.get(name)?.forms ?? [];
  return forms.includes("inline") && !forms.includes("block");
};

const startDirective: BlockRule = (parser) => {
  const { line, settings } = parser;
  if (line.text[line.content + 1] !== ":") return undefined;
  const text = new Excerpt(parser.source, line.origin, line.trimmedEnd);
  const head = lineDirectiveAt(text.text, 0, settings);
  if (!head) return undefined;
  const opened = mayOpenBlock(parser, head.name) && blockHeadOf(parser, head, text, line.indent);
  if (opened) {
    const checkpoint = head.isLeaf ? undefined : parser.checkpoint();
    parser.beginBlock();
    return openNamedBlock(parser, opened, head.isLeaf ? undefined : FENCE, checkpoint);
  }
  if (!head.isLeaf) {
    const mayTakeCloser = parser.backtracking.mayTry(Opener.Tag, line.origin);
    if (mayTakeCloser && levelAwaiting(parser, FENCE) > 0) addTextOpener(parser, FENCE);
    return undefined;
  }
  if (head.state !== "whole" || !isInlineOnly(settings, head.name)) return undefined;
  // Such a tag stands in a paragraph, which is this line alone.
  parser.leaf = Paragraph.start(parser);
  parser.closeBlocks();
  return "leaf";
};

/** Formatters indent a closer under the list item above it, so it may stand in one. */
function closeDirective(parser: BlockParser): boolean {
  const { line, stack, container } = parser;
  const length = endOfRun(line.text, line.content) - line.content;
  if (length < FENCE.length || line.isCode) return false;
  const level = levelAwaiting(parser, FENCE);
  if (level <= container.blockquoteLevel || line.origin + length < line.trimmedEnd) return false;
  if (isInInnerCode(parser)) return false;
  for (let inner = parser.entered - 1; inner >= level; inner--) {
    if (takeAsText(parser, stack[inner], FENCE)) return false;
  }
  return closeFenced(parser, level, length);
}

/** Reads a line of a paragraph that begins with two or more colons. */
function readLine(parser: InlineParser, at: number): number | undefined {
  const { source, settings, leaf } = parser;
  const text = source.slice(0, source.indexOf("\n", at) + 1 || source.length);
  const head = lineDirectiveAt(text, at, settings);
  const end = endOfRun(source, at);
  if (!head) {
    const written = { head: FENCE, end: FENCE };
    if (end - at >= FENCE.length && text.slice(end).trim() === "")
      leaf.report({ code: "UNEXPECTED_CLOSE", start: at, end, awaited: "block", written });
  } else if (head.isLeaf && head.state === "whole" && isInlineOnly(settings, head.name)) {
    return addInlineTag(parser, at, { head, end: head.end });
  } else if (!head.isLeaf || (head.state === "whole" && settings.tags!.shapes.has(head.name))) {
    // Two colons also begin `::before` and `::std`, so only a registered name is meant as a tag.
    refuseBlock(parser, head, true);
  }
  return undefined;
}

const partnerOf = pairing("[[\\]]", (text, start) =>
  text[start] === "[" || text[start] === "]"
    ? { key: "", opens: text[start] === "[", start, end: start + 1 }
    : undefined,
);

/** The registered name after a single colon, if a bracket or a brace follows it. */
function inlineNameAt(parser: InlineParser, at: number): NamedHead | undefined {
  const { source, settings, leaf } = parser;
  if (source[at - 1] === ":" || source[at + 1] === ":") return undefined;
  const head = directiveNameAt(leaf.excerpt.text, parser.toLeaf(at));
  const next = head && settings.tags!.shapes.has(head.name) && leaf.excerpt.text[head.end];
  return (next === "[" || next === "{") && !settings.isInUrl?.(source, at) ? head : undefined;
}

function readInline(parser: InlineParser, at: number, isAtTail: boolean): number | undefined {
  const head = inlineNameAt(parser, at);
  if (!head) return undefined;
  if (!parser.settings.tags!.shapes.get(head.name)!.forms.includes("inline"))
    return isAtTail ? undefined : refuse(parser, head, "inline", "FORM_NOT_ACCEPTED");
  const text = textOf(parser);
  const { label, state, end } = readDirective(
    head,
    text,
    (bracket) => partnerOf(parser, bracket)?.start,
  );
  const hasLabel = label !== undefined && label.end < text.length;
  const withoutBraces = { ...head, attributes: [] };
  if (isAtTail) {
    const mayGetBraces = end === text.length && text[end - 1] === "]" && isCutShort(parser);
    if (state !== "cut" && (!mayGetBraces || isFinal(parser))) return undefined;
    if (!label) return mayHide(parser, at) ? hold(parser, at) : undefined;
    if (hasLabel && !mayHide(parser, parser.fromLeaf(label.end))) return undefined;
    return addInlineTag(parser, at, {
      head: withoutBraces,
      end,
      open: hasLabel ? "attributes" : "content",
    });
  }
  if (state === "whole") return addInlineTag(parser, at, { head, end });
  if (hasLabel) return addInlineTag(parser, at, { head: withoutBraces, end: label.end + 1 });
  return refuse(parser, head, "inline", label ? "INLINE_NOT_CLOSED" : "INVALID_OPENER");
}

const directive: InlineRule = (parser, at) =>
  parser.source[at + 1] === ":" && beginsLine(parser, at)
    ? readLine(parser, at)
    : readInline(parser, at, false);

function beginsName(text: string, { tags }: BaseSettings): boolean {
  for (const name of tags!.shapes.keys()) if (name.startsWith(text)) return true;
  return false;
}

/** Whether the text ends in a registered opener that begins its line, and that needs more to be one. */
function isHalfOpener(parser: InlineParser, at: number): boolean {
  const { source, settings } = parser;
  if (!beginsLine(parser, at) || !mayHide(parser, at) || source.includes("\n", at)) return false;
  const head = lineDirectiveAt(source, at, settings);
  const shape = head && settings.tags!.shapes.get(head.name);
  if (!head || !shape || !isCutShort(parser)) return false;
  return (
    head.state === "cut" || bindHead(head, source, shape, "block", settings).refusal !== undefined
  );
}

function openDirective(parser: InlineParser, at: number): number | undefined {
  const isHeld = isFinal(parser)
    ? isHalfOpener(parser, at)
    : mayHold(parser, at) &&
      isCutShort(parser) &&
      beginsName(parser.source.slice(at + 1), parser.settings);
  return isHeld ? hold(parser, at) : readInline(parser, at, true);
}

const FIRST_WORD = /^[\w-]*/;

/** An opener is read when its line is whole, since the rest of that may be a param. */
function holdsLine(rest: string, line: string, settings: BaseSettings): boolean {
  if (!/::[ \t]*$/.test(line.slice(0, line.length - rest.length))) return false;
  const [word] = FIRST_WORD.exec(rest)!;
  return word === rest ? beginsName(word, settings) : settings.tags!.shapes.has(word);
}

const extension = defineExtension({
  name: "directives",
  spelling: { type: "directive", takes: () => true },
  takes: (marker) => marker[0] === ":",
  check({ tags }) {
    if (!tags) throw invalidOptions("directives() needs tags");
  },
  openers: [
    { text: ":", midWord: true, after: `${NAME}\\{` },
    { text: "::", midWord: true, atBreak: true },
  ],
  blockRules: [[Precedence.Tags, [":"], startDirective]],
  closerRules: [[Precedence.Tags, [":"], closeDirective]],
  inlineRules: [[Precedence.Tags, [":"], directive]],
  tailRules: [[Precedence.Tags, [":"], openDirective]],
  holdsLine,
});

/**
 * Lets authors write any registered tag as a directive. A container directive begins with
 * `:::card[Title]{href=/a}` or `::: card Title`, and ends at a line of colons. A leaf directive,
 * such as `::toc`, stands alone on its line. A text directive, such as `:badge[New]{tone=good}`,
 * stands within a line.
 */
export const directives = (): Extension => extension;

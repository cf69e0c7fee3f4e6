// Tags within a line, and what only looks like one. The rich-text package finds them: there is no
// second grammar for them here.

import { closerOf, type FoundArguments, type TagForm } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import { hasAt } from "@yume-dsl/rich-text/internal";
import { ASCII_PUNCTUATION } from "../../core/characters";
import type { InlineParser, InlineRule } from "../../core/inline/parser";
import type { ProblemCode } from "../../core/mdast-types";
import { refusalOf, tagOf } from "./arguments";
import { inlineRawBodyOf } from "./body";
import { formOpenedOnLine, markFullWidthEnd } from "./full-width";
import { headAt, markAsText, syntaxOf, tagTextOf } from "./heads";
import type { Head } from "./tag-text";

// Offsets are into the leaf's text, but for `at`, which is the parser's.

/** The arguments of a head, if they end within what the parser reads. */
function argumentsAt(parser: InlineParser, start: number): FoundArguments | undefined {
  const { leaf, offsets, source } = parser;
  const found = offsets?.tags?.get(start) ?? tagTextOf(leaf).lookup.argumentsAt(start);
  return found && found.end <= parser.toLeaf(source.length) ? found : undefined;
}

function whyNotRead(
  { leaf, offsets }: InlineParser,
  found: FoundArguments | undefined,
): ProblemCode {
  if (!found) return "INLINE_NOT_CLOSED";
  if (found.form === "raw") return "RAW_NOT_CLOSED";
  const beginsLine =
    found.start === 0 ? !leaf.followsMarker : leaf.excerpt.text[found.start - 1] === "\n";
  return beginsLine && !offsets ? "BLOCK_NOT_CLOSED" : "BLOCK_MISPLACED";
}

/** Gives the offset after a tag that is read, or that is text for a limit. */
function readRegistered(
  parser: InlineParser,
  at: number,
  { name, nameEnd, shape }: Head & { shape: TagShape },
): number | undefined {
  const { leaf, offsets, context } = parser;
  const { lookup } = tagTextOf(leaf);
  const start = parser.toLeaf(at);
  const headEnd = nameEnd + syntaxOf(parser).tagOpen.length;
  const found = argumentsAt(parser, start);
  const raw = found?.form === "raw" ? lookup.tagAt(start) : undefined;
  const end = found?.form === "inline" ? found.end : raw?.end;
  const isWhole = found && end !== undefined && end <= parser.toLeaf(parser.source.length);
  const refuse = (code: ProblemCode, awaited?: TagForm): undefined =>
    void leaf.report({ code, start, end: headEnd, name, awaited, form: found?.form });

  if (found && !shape.forms.includes(found.form)) {
    markAsText(parser, found.argumentsEnd, found.end);
    if (isWhole) parser.tagsResumeAt = parser.fromLeaf(end);
    return refuse("FORM_NOT_ACCEPTED", isWhole ? undefined : found.form);
  }
  const attribute = found && refusalOf(leaf.excerpt.text, found, context.settings.tags!);
  if (found && attribute) {
    markAsText(parser, found.argumentsEnd, found.end);
    const awaited = isWhole ? undefined : found.form;
    const code = "REQUIRED_ATTRIBUTE";
    return void leaf.report({ code, start, end: headEnd, name, awaited, attribute });
  }
  if (!isWhole) {
    if (found) markAsText(parser, found.argumentsEnd, found.end);
    leaf.hasOpenCode ||= found?.form === "raw";
    const limit = parser.room <= 0 ? "DEPTH_LIMIT" : lookup.isExhausted && "BUDGET_LIMIT";
    if (!limit && !found) {
      const body = formOpenedOnLine(parser, at);
      if (body || markFullWidthEnd(parser, at)) return refuse("FULL_WIDTH_BRACKET", body);
    }
    return refuse(limit || whyNotRead(parser, found), found?.form ?? "inline");
  }
  const after = parser.fromLeaf(end);
  // A tag in a tag's arguments is multiplied text: it is in the value of each argument around it.
  if (parser.room <= 0 || (offsets && !context.spend(end - start))) {
    leaf.reportLimit(parser.room <= 0 ? "DEPTH_LIMIT" : "BUDGET_LIMIT", start, headEnd);
    return parser.add(leaf.excerpt.slice(start, end), at, after);
  }
  const body = raw && inlineRawBodyOf(leaf, raw.contentStart, raw.contentEnd);
  return parser.addNode(tagOf(leaf, found, { start: at, end: after }, parser.depth, body));
}

/** Reads a tag, or passes over the prefix and name of what was meant as one. */
export const inlineTag: InlineRule = (parser, at) => {
  const { leaf } = parser;
  const start = parser.toLeaf(at);
  // A formula's dollar sign leads here too.
  const head = hasAt(leaf.excerpt.text, start, syntaxOf(parser).tagPrefix) && headAt(parser, start);
  if (!head) return undefined;
  const { name, nameEnd } = head;
  const afterName = at + nameEnd - start;
  if (at < parser.tagsResumeAt) return afterName;
  const end = nameEnd + syntaxOf(parser).tagOpen.length;
  if (head.kind === "registered") return readRegistered(parser, at, head) ?? afterName;
  if (head.kind === "unknown") {
    markAsText(parser, head.closeStart, head.closeEnd);
    const awaited = head.form === "inline" ? undefined : head.form;
    const closer = awaited ? undefined : { start: head.closeStart, end: head.closeEnd };
    leaf.report({ code: "UNKNOWN_TAG", start, end, name, awaited, closer });
    return afterName;
  }
  parser.looseHeads++;
  if (head.kind === "escaped") parser.escapedHeadEnd = afterName;
  else {
    const awaited = formOpenedOnLine(parser, at);
    leaf.report({ code: "FULL_WIDTH_BRACKET", start, end, name, awaited });
    if (!awaited) markFullWidthEnd(parser, afterName);
  }
  return afterName;
};

/** Counts a prefix that no other rule has taken. */
export const loosePrefix: InlineRule = (parser, at) => {
  const { finder } = parser.settings.tags!;
  if (finder.nameAt(parser.source, at) !== undefined) parser.looseHeads++;
  return undefined;
};

/** Markdown's backslash before a head makes text of all its prefix. */
export const escapedHead: InlineRule = (parser, at) => {
  const { source } = parser;
  const { finder } = parser.settings.tags!;
  const { tagPrefix, tagOpen } = finder.syntax;
  if (source[at + 1] !== tagPrefix[0] || !ASCII_PUNCTUATION.test(tagPrefix[0])) return undefined;
  const name = finder.nameAt(source, at + 1);
  const end = at + 1 + tagPrefix.length;
  if (name === undefined || !source.startsWith(tagOpen, end + name.length)) return undefined;
  parser.looseHeads++;
  parser.escapedHeadEnd = end + name.length;
  return parser.add(tagPrefix, at, end);
};

/** Gives an end tag to the last prefix that was left as text, if there is one. */
function endsLooseHead(parser: InlineParser): boolean {
  if (parser.looseHeads === 0) return false;
  parser.looseHeads--;
  parser.escapedHeadEnd = -1;
  return true;
}

/** An escape of the tag language. Those in arguments are undone already. */
export const tagEscape: InlineRule = (parser, at) => {
  const { source } = parser;
  const syntax = syntaxOf(parser);
  const start = at + syntax.escapeChar.length;
  if (parser.offsets || !source.startsWith(syntax.escapeChar, at)) return undefined;
  const token = parser.settings.tags!.escapable.find((each) => source.startsWith(each, start));
  if (token === undefined) return undefined;
  if (token === syntax.endTag) endsLooseHead(parser);
  return parser.add(token, at, start + token.length);
};

/** Reads nothing, but reports an end tag that nothing before it explains. */
export const strayEnd: InlineRule = (parser, at) => {
  const { finder } = parser.settings.tags!;
  const { endTag, tagClose } = finder.syntax;
  if (!parser.source.startsWith(endTag, at) || at < parser.tagsResumeAt) return undefined;
  const start = parser.toLeaf(at);
  if (headAt(parser, start + tagClose.length)) return undefined;
  if (endsLooseHead(parser)) return undefined;
  const end = start + endTag.length;
  return void parser.leaf.report({ code: "UNEXPECTED_CLOSE", start, end, awaited: "inline" });
};

/** A closer at either end of a line in a paragraph, or after a head that is text, has closed nothing. */
export const strayCloser =
  (form: "raw" | "block"): InlineRule =>
  (parser, at) => {
    const { source } = parser;
    const { finder } = parser.settings.tags!;
    const closer = closerOf(form, finder.syntax);
    if (!source.startsWith(closer, at)) return undefined;
    const end = at + closer.length;
    const endsLine = finder.endsLineAt(source, end);
    const isAtEdge = !parser.offsets && (endsLine || at === 0 || source[at - 1] === "\n");
    const isMeant = isAtEdge || (parser.looseHeads > 0 && parser.escapedHeadEnd < 0);
    if (isMeant && at >= parser.tagsResumeAt) {
      const start = parser.toLeaf(at);
      const code = "UNEXPECTED_CLOSE";
      parser.leaf.report({ code, start, end: start + closer.length, awaited: form });
    }
    return endsLine ? end : undefined;
  };

/** Whether a divider stands at an offset that ends an argument. */
export const cutsAt = ({ offsets }: InlineParser, at: number): boolean =>
  offsets !== undefined && offsets.cuts > 0 && offsets.dividers?.has(at) === true;

export const divider: InlineRule = (parser, start) => {
  if (!cutsAt(parser, start)) return undefined;
  const value = syntaxOf(parser).tagDivider;
  parser.offsets!.cuts--;
  parser.lineOpener = undefined;
  parser.brackets.length = 0;
  return parser.addNode({ type: "divider", start, end: start + value.length, value });
};

/** A divider that ends no argument is text, and opens nothing. */
export const spareDivider: InlineRule = (parser, start) => {
  if (!parser.offsets?.dividers?.has(start)) return undefined;
  parser.lineOpener = undefined;
  return start + syntaxOf(parser).tagDivider.length;
};

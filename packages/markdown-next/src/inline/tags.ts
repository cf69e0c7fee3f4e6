// Tags within a line, and what only looks like one. The rich-text package finds them: there is no
// second grammar for them here.

import { closerOf, type FoundArguments, type TagForm } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import type { Head } from "../common/tag-text";
import { ASCII_PUNCTUATION } from "../common/unescape";
import type { ProblemCode } from "../tree/mdast";
import { formOpenedOnLine, markFullWidthEnd } from "./full-width";
import { headAt, markAsText, syntaxOf } from "./heads";
import { rawBodyOf } from "./raw-body";
import type { InlineReader, Rule } from "./reader";
import { type ReadInlines, tagOf } from "./tag-arguments";

// Offsets are into the leaf's text, but for `at`, which is the reader's.

/** The arguments of a head, if they end within what the reader reads. */
function argumentsAt(reader: InlineReader, start: number): FoundArguments | undefined {
  const { leaf, landmarks, source } = reader;
  const found = landmarks?.tags?.get(start) ?? leaf.tagText.lookup.argumentsAt(start);
  return found && found.end <= reader.toLeaf(source.length) ? found : undefined;
}

function whyNotRead(
  { leaf, landmarks }: InlineReader,
  found: FoundArguments | undefined,
): ProblemCode {
  if (!found) return "INLINE_NOT_CLOSED";
  if (found.form === "raw") return "RAW_NOT_CLOSED";
  const beginsLine =
    found.start === 0 ? !leaf.followsMarker : leaf.excerpt.text[found.start - 1] === "\n";
  return beginsLine && !landmarks ? "BLOCK_NOT_CLOSED" : "BLOCK_MISPLACED";
}

/** Gives the offset after a tag that is read, or that is text for a limit. */
function readRegistered(
  reader: InlineReader,
  at: number,
  { name, nameEnd, shape }: Head & { shape: TagShape },
  read: ReadInlines,
): number | undefined {
  const { leaf, landmarks, context } = reader;
  const { lookup } = leaf.tagText;
  const start = reader.toLeaf(at);
  const headEnd = nameEnd + syntaxOf(reader).tagOpen.length;
  const found = argumentsAt(reader, start);
  const raw = found?.form === "raw" ? lookup.tagAt(start) : undefined;
  const end = found?.form === "inline" ? found.end : raw?.end;
  const isWhole = found && end !== undefined && end <= reader.toLeaf(reader.source.length);
  const refuse = (code: ProblemCode, awaited?: TagForm): undefined =>
    void leaf.report({ code, start, end: headEnd, name, awaited, form: found?.form });

  if (found && !shape.forms.includes(found.form)) {
    markAsText(reader, found.argumentsEnd, found.end);
    if (isWhole) reader.tagsResumeAt = reader.fromLeaf(end);
    return refuse("FORM_NOT_ACCEPTED", isWhole ? undefined : found.form);
  }
  if (!isWhole) {
    if (found) markAsText(reader, found.argumentsEnd, found.end);
    leaf.hasOpenCode ||= found?.form === "raw";
    const limit = reader.room <= 0 ? "DEPTH_LIMIT" : lookup.isExhausted && "BUDGET_LIMIT";
    if (!limit && !found) {
      const body = formOpenedOnLine(reader, at);
      if (body || markFullWidthEnd(reader, at)) return refuse("FULL_WIDTH_BRACKET", body);
    }
    return refuse(limit || whyNotRead(reader, found), found?.form ?? "inline");
  }
  const after = reader.fromLeaf(end);
  // A tag in a tag's arguments is multiplied text: it is in the value of each argument around it.
  if (reader.room <= 0 || (landmarks && !context.spend(end - start))) {
    leaf.reportLimit(reader.room <= 0 ? "DEPTH_LIMIT" : "BUDGET_LIMIT", start, headEnd);
    return reader.add(leaf.excerpt.slice(start, end), at, after);
  }
  const body = raw && rawBodyOf(leaf, raw.contentStart, raw.contentEnd);
  return reader.addNode(tagOf(leaf, found, { start: at, end: after }, reader.depth, read, body));
}

/** Reads a tag, or passes over the prefix and name of what was meant as one. */
export const tagRule =
  (read: ReadInlines): Rule =>
  (reader, at) => {
    const { leaf } = reader;
    const start = reader.toLeaf(at);
    const head = headAt(reader, start);
    if (!head) return undefined;
    const { name, nameEnd } = head;
    const afterName = at + nameEnd - start;
    if (at < reader.tagsResumeAt) return afterName;
    const end = nameEnd + syntaxOf(reader).tagOpen.length;
    if (head.kind === "registered") return readRegistered(reader, at, head, read) ?? afterName;
    if (head.kind === "unknown") {
      markAsText(reader, head.closeStart, head.closeEnd);
      const awaited = head.form === "inline" ? undefined : head.form;
      const closer = awaited ? undefined : { start: head.closeStart, end: head.closeEnd };
      leaf.report({ code: "UNKNOWN_TAG", start, end, name, awaited, closer });
      return afterName;
    }
    reader.looseHeads++;
    if (head.kind === "escaped") reader.escapedHeadEnd = afterName;
    else {
      const awaited = formOpenedOnLine(reader, at);
      leaf.report({ code: "FULL_WIDTH_BRACKET", start, end, name, awaited });
      if (!awaited) markFullWidthEnd(reader, afterName);
    }
    return afterName;
  };

/** Counts a prefix that no other rule has taken. */
export const loosePrefix: Rule = (reader, at) => {
  const { finder } = reader.settings.tags!;
  if (finder.nameAt(reader.source, at) !== undefined) reader.looseHeads++;
  return undefined;
};

/** Markdown's backslash before a head makes text of all its prefix. */
export const escapedHead: Rule = (reader, at) => {
  const { source } = reader;
  const { finder } = reader.settings.tags!;
  const { tagPrefix, tagOpen } = finder.syntax;
  if (source[at + 1] !== tagPrefix[0] || !ASCII_PUNCTUATION.test(tagPrefix[0])) return undefined;
  const name = finder.nameAt(source, at + 1);
  const end = at + 1 + tagPrefix.length;
  if (name === undefined || !source.startsWith(tagOpen, end + name.length)) return undefined;
  reader.looseHeads++;
  reader.escapedHeadEnd = end + name.length;
  return reader.add(tagPrefix, at, end);
};

/** Gives an end tag to the last prefix that was left as text, if there is one. */
function endsLooseHead(reader: InlineReader): boolean {
  if (reader.looseHeads === 0) return false;
  reader.looseHeads--;
  reader.escapedHeadEnd = -1;
  return true;
}

/** An escape of the tag language. Those in arguments are undone already. */
export const tagEscape: Rule = (reader, at) => {
  const { source } = reader;
  const syntax = syntaxOf(reader);
  const start = at + syntax.escapeChar.length;
  if (reader.landmarks || !source.startsWith(syntax.escapeChar, at)) return undefined;
  const token = reader.settings.tags!.escapable.find((each) => source.startsWith(each, start));
  if (token === undefined) return undefined;
  if (token === syntax.endTag) endsLooseHead(reader);
  return reader.add(token, at, start + token.length);
};

/** Reads nothing, but reports an end tag that nothing before it explains. */
export const strayEnd: Rule = (reader, at) => {
  const { finder } = reader.settings.tags!;
  const { endTag, tagClose } = finder.syntax;
  if (!reader.source.startsWith(endTag, at) || at < reader.tagsResumeAt) return undefined;
  const start = reader.toLeaf(at);
  if (headAt(reader, start + tagClose.length)) return undefined;
  if (endsLooseHead(reader)) return undefined;
  const end = start + endTag.length;
  return void reader.leaf.report({ code: "UNEXPECTED_CLOSE", start, end, awaited: "inline" });
};

/** A closer at either end of a line in a paragraph, or after a head that is text, has closed nothing. */
export const strayCloser =
  (form: "raw" | "block"): Rule =>
  (reader, at) => {
    const { source } = reader;
    const { finder } = reader.settings.tags!;
    const closer = closerOf(form, finder.syntax);
    if (!source.startsWith(closer, at)) return undefined;
    const end = at + closer.length;
    const endsLine = finder.endsLineAt(source, end);
    const isAtEdge = !reader.landmarks && (endsLine || at === 0 || source[at - 1] === "\n");
    const isMeant = isAtEdge || (reader.looseHeads > 0 && reader.escapedHeadEnd < 0);
    if (isMeant && at >= reader.tagsResumeAt) {
      const start = reader.toLeaf(at);
      const code = "UNEXPECTED_CLOSE";
      reader.leaf.report({ code, start, end: start + closer.length, awaited: form });
    }
    return endsLine ? end : undefined;
  };

export const divider: Rule = (reader, start) => {
  const { landmarks } = reader;
  if (!landmarks?.dividers?.has(start)) return undefined;
  const value = syntaxOf(reader).tagDivider;
  const end = start + value.length;
  reader.bar = undefined;
  if (landmarks.cuts <= 0) return end;
  landmarks.cuts--;
  reader.brackets.length = 0;
  return reader.addNode({ type: "divider", start, end, value });
};

import { escapeText } from "@yume-dsl/rich-text";
import { lineAround } from "../lint/lines";
import { firstOverlapping, type Range, trimmed } from "../ranges";
import { slotsOf } from "../tag-parts";
import { callAt } from "./call";
import { bodyIndentationAt, mayStartTag } from "./places";
import type { Reading } from "./reading";
import { tagNameAround } from "./tag-name";
import type { Completion, Completions } from "./types";
import { snippetOf } from "./usage";
import type { Vocabulary } from "./vocabulary";

/** Whoever types the opener of a formula and then Enter takes the first offer, so that must be one. */
function formulaOffers(
  newline: string,
  { markdown, syntax: { tagPrefix } }: Reading,
): Completion[] {
  const [sample] = markdown?.language.parseTree(`${tagPrefix}\na\n${tagPrefix}`).children ?? [];
  if (sample?.type !== "math") return [];
  const snippet = [newline, { placeholder: "" }, newline + tagPrefix, { placeholder: "" }];
  return [{ label: "formula", kind: "formula", detail: "TeX", snippet }];
}

function completeTag(offset: number, name: Range, reading: Reading): Completions | undefined {
  const { text, syntax, tags } = reading;
  const prefix = name.start - syntax.tagPrefix.length;
  if (!mayStartTag(prefix, reading)) return undefined;

  if (text.startsWith(syntax.tagOpen, name.end)) {
    const items = [...tags].map(([label, { forms, description }]): Completion => {
      return { label, kind: "tag", detail: forms.join(", "), description, snippet: [label] };
    });
    return { ...name, items };
  }
  const indentation = bodyIndentationAt(prefix, reading);
  const newline = `\n${indentation}`;
  const endsLine = text.slice(offset, lineAround(text, offset).end).trim() === "";
  const items = [...tags].flatMap(([label, tag]) =>
    tag.forms
      .filter((form) => form === "inline" || indentation !== undefined)
      .map((form): Completion => {
        const snippet = snippetOf(label, tag, form, syntax, newline);
        // A closer must have its line to itself.
        if (form !== "inline" && !endsLine) snippet.push(newline);
        return { label, kind: "tag", detail: form, description: tag.description, snippet };
      }),
  );
  if (indentation !== undefined && endsLine) items.unshift(...formulaOffers(newline, reading));
  return { start: name.start, end: offset, items };
}

function completeValue(offset: number, reading: Reading): Completions | undefined {
  const { text, syntax, markdown } = reading;
  if (markdown && firstOverlapping(markdown.survey.code, offset, offset)) return undefined;
  const call = callAt(offset, reading);
  if (!call) return undefined;
  const { tag, form, index, argument } = call;
  // The author may be about to write the later arguments, so all the slots count.
  const slot = (form ? [form] : tag.forms)
    .map((each) => slotsOf(tag, each)[index])
    .find((each) => each?.values?.length);
  if (!slot) return undefined;

  const line = lineAround(text, offset);
  const typed = trimmed(text, argument);
  const isEmpty = typed.start === typed.end;
  const start = isEmpty ? offset : Math.min(typed.start, offset);
  const end = isEmpty ? offset : Math.max(typed.end, offset);
  if (start < line.start || end > line.end) return undefined;
  const items = slot.values!.map((label): Completion => {
    const snippet = [escapeText(label, "args", syntax)];
    return { label, kind: "value", detail: slot.param!, description: slot.description, snippet };
  });
  return { start, end, items };
}

/** Editors ask at nearly every key, so the document is read only if something may be offered. */
export function completionsAt(
  offset: number,
  text: string,
  vocabulary: Vocabulary,
  read: () => Reading,
): Completions | undefined {
  const name = tagNameAround(text, offset, vocabulary);
  if (name) return completeTag(offset, name, read());
  return vocabulary.hasValues ? completeValue(offset, read()) : undefined;
}

// The names of tags, each with all that follows it.

import type { TagDefinition } from "@yume-dsl/render";
import type { TagForm } from "@yume-dsl/rich-text";
import { lineAround } from "../lint/lines";
import type { Range } from "../ranges";
import { bodyIndentationAt, isProseAt, mayStartTag, parentOf } from "./places";
import type { Reading } from "./reading";
import type { Completion, Completions } from "./types";
import { snippetOf, type Usage } from "./usage";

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

type Offer = Pick<Completion, "label" | "kind" | "description" | "isChild">;

/** The tags that may stand in the place of a head. The `childTags` of the tag around it come first. */
function offersAt(head: Range, reading: Reading): [Offer, TagDefinition][] {
  const parent = parentOf(head, reading) ?? "";
  const children = reading.tags.get(parent)?.childTags ?? [];
  return [...reading.tags]
    .filter(([, { parentTags }]) => !parentTags?.length || parentTags.includes(parent))
    .map(([label, tag]): [Offer, TagDefinition] => [
      {
        label,
        kind: "tag",
        description: tag.description,
        ...(children.includes(label) && { isChild: true }),
      },
      tag,
    ])
    .sort(([a], [b]) => Number(b.isChild ?? false) - Number(a.isChild ?? false));
}

/** Where a tag begins, and how it is written. */
interface Beginning extends Pick<Usage, "spelling"> {
  prefix: number;
  name: Range;
  /** Whether the name is followed by the rest of a tag already. */
  isRenaming: boolean;
  isLeaf?: boolean;
  formsOf(name: string, tag: TagDefinition, beginsLine: boolean): TagForm[];
}

function completeName(offset: number, beginning: Beginning, reading: Reading): Completions {
  const { prefix, name, spelling, isLeaf, formsOf } = beginning;
  const { text, syntax } = reading;
  // The tree is right about a tag that has its closer.
  const offers = offersAt(
    { start: prefix, end: beginning.isRenaming ? prefix : name.end },
    reading,
  );
  if (beginning.isRenaming) {
    const items = offers
      .filter(([{ label }, tag]) => formsOf(label, tag, true).length > 0)
      .map(([offer, { forms }]) => ({
        ...offer,
        detail: forms.join(", "),
        snippet: [offer.label],
      }));
    return { ...name, items };
  }
  const indentation = bodyIndentationAt(prefix, reading);
  const newline = `\n${indentation}`;
  const endsLine = text.slice(offset, lineAround(text, offset).end).trim() === "";
  const items = offers.flatMap(([offer, tag]) =>
    formsOf(offer.label, tag, indentation !== undefined).map((form): Completion => {
      const snippet = snippetOf(
        { name: offer.label, tag, form, spelling },
        syntax,
        newline,
        isLeaf,
      );
      // A closer must have its line to itself.
      if (form !== "inline" && !endsLine) snippet.push(newline);
      return { ...offer, detail: form, snippet };
    }),
  );
  if (!spelling && indentation !== undefined && endsLine)
    items.unshift(...formulaOffers(newline, reading));
  return { start: name.start, end: offset, items };
}

export function completeTag(
  offset: number,
  name: Range,
  reading: Reading,
): Completions | undefined {
  const { text, syntax } = reading;
  const prefix = name.start - syntax.tagPrefix.length;
  if (!mayStartTag(prefix, reading)) return undefined;
  const formsOf: Beginning["formsOf"] = (_, { forms }, beginsLine) =>
    forms.filter((form) => form === "inline" || beginsLine);
  const isRenaming = text.startsWith(syntax.tagOpen, name.end);
  return completeName(offset, { prefix, name, spelling: undefined, isRenaming, formsOf }, reading);
}

/** Colons alone may be a closer or punctuation, and Enter after those must not pick a name. */
const NAMED_PREFIX = /(?:(<)([\w-]*)|(?<![\w:])(:{3,}[ \t]*|::?)([A-Za-z_][\w-]*))$/;

const LONGEST_PREFIX = 100;

/** The same after the `<` of an XML tag, or the colons of a directive. */
export function completeNamedTag(
  offset: number,
  text: string,
  read: () => Reading,
): Completions | undefined {
  const match = NAMED_PREFIX.exec(text.slice(Math.max(0, offset - LONGEST_PREFIX), offset));
  if (!match) return undefined;
  const [mark, typed] = match.slice(1).filter((group) => group !== undefined);
  const prefix = offset - match[0].length;
  const reading = read();
  if (!isProseAt(prefix, reading)) return undefined;
  const spelling = mark === "<" ? "xml" : "directive";
  const [, rest, after] = /^([\w-]*)(.?.?)/.exec(text.slice(offset, offset + LONGEST_PREFIX))!;
  const isLeaf = mark === "::";
  const formsOf: Beginning["formsOf"] = (name, { forms, content }, beginsLine) => {
    if (!reading.markdown!.language.spells(spelling, name)) return [];
    if (mark !== "<" && mark !== ":" && (!beginsLine || isLeaf !== (content === "none"))) return [];
    const wanted: TagForm[] =
      mark === ":" || !beginsLine
        ? ["inline"]
        : mark === "<" || isLeaf
          ? ["block", "inline"]
          : ["block"];
    return wanted.filter((form) => forms.includes(form)).slice(0, 1);
  };
  const isRenaming =
    spelling === "xml"
      ? /^(?:[>/]|\s\S)/.test(after) && typed + rest !== ""
      : /^[[{]/.test(after) || (mark.length > 2 && /^ \S/.test(after));
  const name = { start: offset - typed.length, end: offset + rest.length };
  const found = completeName(
    offset,
    { prefix, name, spelling, isRenaming, isLeaf, formsOf },
    reading,
  );
  return found.items.length > 0 ? found : undefined;
}

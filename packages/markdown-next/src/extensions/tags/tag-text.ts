// The scanner of the rich-text package finds tags. Markdown adds one question, since `$$f(x)$$` is a
// formula there: whether a name that is not registered was meant as a tag.

import {
  type ArgumentsLookup,
  escapeRegex,
  type FoundArguments,
  inFullWidth,
  type TagForm,
} from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import { SHORTEST_UNKNOWN_NAME } from "@yume-dsl/rich-text/internal";
import { startOfHalfToken } from "../../core/characters";
import type { KnownTags } from "../../core/context";

/** A prefix and a name that are meant as a tag. `nameEnd` is where its bracket stands. */
export type Head = { name: string; nameEnd: number } & (
  | { kind: "registered"; shape: TagShape }
  | { kind: "unknown"; form: TagForm; closeStart: number; closeEnd: number }
  | { kind: "escaped" | "fullWidth" }
);

/** Whether more text could make a registered head of this. */
export function isHalfHead(text: string, { finder, shapes }: KnownTags): boolean {
  const { tagPrefix, tagOpen } = finder.syntax;
  if (!text.startsWith(tagPrefix)) return tagPrefix.startsWith(text);
  const rest = text.slice(tagPrefix.length);
  for (const name of shapes.keys()) {
    const whole = name + tagOpen;
    if (rest.length < whole.length && whole.startsWith(rest)) return true;
  }
  return false;
}

/** A text in which tags are looked for. It remembers what it has searched. */
export class TagText {
  private scanned: ArgumentsLookup | undefined = undefined;
  private scannedAsUnfinished: ArgumentsLookup | undefined = undefined;
  /** For each opening bracket whose partner could end a tag's arguments, where that partner is. */
  private partners: Map<number, number> | undefined = undefined;

  constructor(
    readonly text: string,
    readonly tags: KnownTags,
  ) {}

  get lookup(): ArgumentsLookup {
    return (this.scanned ??= this.tags.finder.argumentsIn(this.text, (at) => this.isNoTag(at)));
  }

  /** The arguments of a head that are open where the text stops, or where half their end begins. */
  unfinishedArgumentsAt(at: number): FoundArguments | undefined {
    const { finder } = this.tags;
    const { endTag, rawOpen, blockOpen } = finder.syntax;
    const text = this.text.slice(0, startOfHalfToken(this.text, [endTag, rawOpen, blockOpen]));
    this.scannedAsUnfinished ??= finder.argumentsIn(text, (at) => this.isNoTag(at));
    return this.scannedAsUnfinished.unfinishedArgumentsAt(at);
  }

  /**
   * @param closesLater Whether a closer of some form comes later in the document. Without it, an
   * unknown name can only be that of an inline tag.
   */
  headAt(at: number, closesLater?: (form: "raw" | "block") => boolean): Head | undefined {
    const { text } = this;
    const { finder, shapes } = this.tags;
    const name = finder.nameAt(text, at);
    if (name === undefined) return undefined;
    const { tagPrefix, tagOpen, escapeChar, endTag, rawOpen, blockOpen } = finder.syntax;
    const nameEnd = at + tagPrefix.length + name.length;
    const shape = shapes.get(name);
    if (!text.startsWith(tagOpen, nameEnd)) {
      if (text.startsWith(escapeChar + tagOpen, nameEnd)) return { kind: "escaped", name, nameEnd };
      const isFullWidth = shape && text.startsWith(inFullWidth(tagOpen), nameEnd);
      return isFullWidth ? { kind: "fullWidth", name, nameEnd } : undefined;
    }
    if (shape) return { kind: "registered", name, nameEnd, shape };

    const closeStart = this.partnerOf(nameEnd);
    if (closeStart === undefined) return undefined;
    const unknown = (form: TagForm, token: string): Head | undefined => {
      const closeEnd = closeStart + token.length;
      if (!text.startsWith(token, closeStart)) return undefined;
      const isMeant =
        form === "inline"
          ? name.length >= SHORTEST_UNKNOWN_NAME && !this.tags.unknownIsMath
          : finder.endsLineAt(text, closeEnd) && closesLater?.(form);
      return isMeant ? { kind: "unknown", name, nameEnd, form, closeStart, closeEnd } : undefined;
    };
    return unknown("inline", endTag) ?? unknown("raw", rawOpen) ?? unknown("block", blockOpen);
  }

  /** Inside a tag, a name that is not registered takes an end tag only if that closes its bracket. */
  isNoTag(at: number): boolean {
    const { finder, shapes } = this.tags;
    const name = finder.nameAt(this.text, at);
    if (name === undefined || shapes.has(name)) return false;
    const { tagPrefix, endTag } = finder.syntax;
    const partner = this.partnerOf(at + tagPrefix.length + name.length);
    return partner === undefined || !this.text.startsWith(endTag, partner);
  }

  private partnerOf(bracket: number): number | undefined {
    return (this.partners ??= this.pairBrackets()).get(bracket);
  }

  private pairBrackets(): Map<number, number> {
    const { text } = this;
    const { escapeChar, tagOpen, tagClose, endTag, rawOpen, blockOpen } = this.tags.finder.syntax;
    const [escape, open, close] = [escapeChar, tagOpen, tagClose].map(escapeRegex);
    const brackets = new RegExp(`(?:${escape})?(?:${open}|${close})|${escape}${escape}`, "g");
    const ends = [endTag, rawOpen, blockOpen];
    const partners = new Map<number, number>();
    const unclosed: number[] = [];
    for (const { 0: token, index } of text.matchAll(brackets)) {
      if (token === tagOpen) unclosed.push(index);
      const opened = token === tagClose ? unclosed.pop() : undefined;
      if (opened === undefined) continue;
      if (ends.some((end) => text.startsWith(end, index))) partners.set(opened, index);
    }
    return partners;
  }
}

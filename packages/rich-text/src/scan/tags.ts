import { TAG_FORMS, type TagForm } from "@yume-dsl/syntax";
import { codesOf, hasAt, hasCodesAt } from "../strings";
import type { ParseOptions } from "../types/options";
import type { TagHandler } from "../types/token";
import type { NameRules } from "./names";

/** The forms as bits, so that a number is a set of them. */
export const enum Form {
  Inline = 1,
  Raw = 2,
  Block = 4,
  All = 7,
}

/** What the options say about one name. */
export interface Tag {
  name: string;
  handler: TagHandler | undefined;
  /** The forms that make a tag. The others are text. */
  accepted: number;
  /** The forms whose line breaks are trimmed. */
  trimmed: number;
  /** The scan for which this was last looked up. */
  generation: number;
}

// The bits of `Form` are in the order of `TAG_FORMS`.
const formsIn = (names: readonly TagForm[]): number =>
  TAG_FORMS.reduce((forms, name, bit) => (names.includes(name) ? forms | (1 << bit) : forms), 0);

export const namesOfForms = (forms: number): TagForm[] =>
  TAG_FORMS.filter((_, bit) => forms & (1 << bit));

const formsOf = (handler: TagHandler): number =>
  (handler.inline ? Form.Inline : 0) |
  (handler.raw ? Form.Raw : 0) |
  (handler.block ? Form.Block : 0);

/** One of the tags lately seen whose names start alike. */
interface Recent {
  tag: Tag;
  /** Of its name and the bracket after that. */
  codes: number[];
  older: Recent | undefined;
}

const LAST_SLOT = 31;
const TAGS_IN_SLOT = 6;
/** A prefix made of name characters could have a long name compared at every offset of a run. */
const LONGEST_RECENT = 64;

/** Decides which tags are accepted. It knows a recent name by sight, without slicing it. */
export class TagTable {
  readonly #recent = new Array<Recent | undefined>(LAST_SLOT + 1);
  readonly #allowed: number;
  #shorthands: Tag[] | undefined;
  #generation = 0;
  #acceptsAnyName = false;

  constructor(
    private readonly options: ParseOptions,
    private readonly names: NameRules,
  ) {
    this.#allowed = options.allowForms ? formsIn(options.allowForms) : Form.All;
  }

  /** Starts a scan. Every name is looked up afresh, since an app may add a handler at any time. */
  renew(structural: boolean): void {
    this.#generation++;
    this.#shorthands = undefined;
    this.#acceptsAnyName = structural && !this.options.handlers;
  }

  /** The tag whose name and bracket stand at `start`, if `at` has lately given it. */
  recentAt(source: string, start: number): Tag | undefined {
    let recent = this.#recent[source.charCodeAt(start) & LAST_SLOT];
    for (let tries = 0; recent && !hasCodesAt(source, start, recent.codes); recent = recent.older) {
      if (++tries === TAGS_IN_SLOT) recent.older = undefined;
    }
    if (recent && recent.tag.generation !== this.#generation) this.#lookUp(recent.tag);
    return recent?.tag;
  }

  /** The tag named by a range of the source, which `bracket` follows. */
  at(source: string, start: number, end: number, bracket: string): Tag {
    const tag = this.#named(source.slice(start, end));
    const slot = source.charCodeAt(start) & LAST_SLOT;
    if (end - start <= LONGEST_RECENT) {
      this.#recent[slot] = { tag, codes: codesOf(tag.name + bracket), older: this.#recent[slot] };
    }
    return tag;
  }

  /** The shorthand tag with the longest name that ends at `end` and starts at `floor` or later. */
  shorthandBefore(source: string, floor: number, end: number): Tag | undefined {
    if (!this.options.implicitInlineShorthand) return undefined;
    return (this.#shorthands ??= this.listShorthands()).find(
      ({ name }) => end - name.length >= floor && hasAt(source, end - name.length, name),
    );
  }

  listShorthands(): Tag[] {
    const { handlers, implicitInlineShorthand: allowed } = this.options;
    return (typeof allowed === "object" ? allowed : Object.keys(handlers ?? {}))
      .filter((name) => this.names.isName(name))
      .map((name) => this.#named(name))
      .filter((tag) => tag.handler && tag.accepted & Form.Inline)
      .sort((a, b) => b.name.length - a.name.length);
  }

  #named(name: string): Tag {
    const tag: Tag = { name, handler: undefined, accepted: 0, trimmed: 0, generation: 0 };
    this.#lookUp(tag);
    tag.trimmed = this.#trimmedForms(name);
    return tag;
  }

  #lookUp(tag: Tag): void {
    const { handlers } = this.options;
    const handler = handlers && Object.hasOwn(handlers, tag.name) ? handlers[tag.name] : undefined;
    // An empty handler and an unknown name both have the inline form alone.
    const forms = (handler && formsOf(handler)) || Form.Inline;
    tag.handler = handler;
    tag.accepted = this.#acceptsAnyName ? Form.All : forms & this.#allowed;
    tag.generation = this.#generation;
  }

  #trimmedForms(name: string): number {
    let forms = Form.Raw | Form.Block;
    for (const entry of this.options.blockTags ?? []) {
      if (entry === name) forms = Form.All;
      else if (typeof entry === "object" && entry.tag === name) {
        forms = entry.forms ? formsIn(entry.forms) : Form.Raw | Form.Block;
      }
    }
    return forms;
  }
}

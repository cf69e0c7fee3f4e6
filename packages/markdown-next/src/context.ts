import type { TagFinder } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import type { Detail } from "./block/tape";
import type { Dialect, Extensions } from "./dialects";
import type { Finding } from "./finding";
import type { Target } from "./tree/nodes";

/** Containers, emphasis, links, tags and raw elements that nest deeper than this stay text. */
export const MAX_NESTING = 64;

/** References, padded rows, nested tags and second readings may add this many characters. */
const BASE_BUDGET = 10_000_000;
/** And this many more for each character of the source. */
export const BUDGET_PER_CHARACTER = 10;

/** A stream holds back no more than this of what may yet prove to be text. */
export const LONGEST_HELD = 200;

/** The registered tags, and a finder that knows their names. */
export interface KnownTags {
  finder: TagFinder;
  /** By registered name. A shape without `params` takes any number of arguments. */
  shapes: ReadonlyMap<string, TagShape>;
}

/** The tags of a reading. */
export interface Tags extends KnownTags {
  /** The tokens that the tag language lets one escape outside a tag. */
  escapable: readonly string[];
  /** Is the same for the same tokens. */
  syntaxKey: string;
}

/** A parser's options, as the grammar needs them. */
export interface Settings extends Extensions {
  dialect: Dialect;
  /** Whether `@[name]` is a marker. */
  hasPlugin(name: string): boolean;
  tags: Tags | undefined;
  /** Whether a link may have this address. Otherwise the link is not read as one. */
  readsAddress(url: string): boolean;
  /** The inline reader keeps its rules here, once it has chosen them. */
  inlineGrammar: object | undefined;
}

/** The state of reading one document. */
export class Context {
  /** By identifier. */
  readonly definitions = new Map<string, Target>();
  /** The record of each footnote on the tape, by identifier. */
  readonly footnotes = new Map<string, number>();
  /** Where the last line starts that is a closer of each form. */
  readonly lastCloser = { raw: -1, block: -1 };
  readonly findings: Finding[] = [];
  /** Where each common HTML element was first left as text. */
  readonly elementsAsText = new Map<string, number>();
  budget = BASE_BUDGET;
  /** In a stream, gets each identifier that is looked up, since its definition may come later. */
  sought: string[] | undefined = undefined;

  constructor(readonly settings: Settings) {}

  /** Takes note of a definition or footnote, and tells whether it is the first with its identifier. */
  declare(detail: Detail): detail is Detail & { type: "definition" | "footnote" } {
    if (detail.type === "definition" && !this.definitions.has(detail.identifier)) {
      this.definitions.set(detail.identifier, detail);
    } else if (detail.type === "footnote" && !this.footnotes.has(detail.identifier)) {
      this.footnotes.set(detail.identifier, detail.record);
    } else return false;
    return true;
  }

  /** Takes from the budget, if there is enough left. */
  spend(cost: number): boolean {
    if (cost > this.budget) return false;
    this.budget -= cost;
    return true;
  }
}

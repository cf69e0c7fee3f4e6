import type { SyntaxConfig } from "@yume-dsl/syntax";
import type { Scope } from "../scope";
import type { ParseOptions } from "../types/options";
import type { DslContext } from "../types/token";
import { type Lexicon, lexiconFor } from "./lexicon";
import { type NameRules, nameRulesFor } from "./names";
import { TagTable } from "./tags";

const DEFAULT_DEPTH_LIMIT = 50;

/** All that follows from the options alone. Any number of scanners may share one. */
export class Language {
  readonly lexicon: Lexicon;
  readonly syntax: SyntaxConfig;
  readonly names: NameRules;
  readonly tags: TagTable;
  readonly allowsSpaces: boolean;
  readonly depthLimit: number;

  constructor(readonly options: ParseOptions) {
    this.lexicon = lexiconFor(options.syntax);
    this.syntax = this.lexicon.syntax;
    this.names = nameRulesFor(options.tagName);
    this.tags = new TagTable(options, this.names);
    this.allowsSpaces = options.allowTrailingSpaces === true;
    this.depthLimit = options.depthLimit ?? DEFAULT_DEPTH_LIMIT;
  }

  /** What handlers run in. */
  scopeOf(context: DslContext): Scope {
    const { syntax, tagName } = this.options;
    return { syntax: syntax && this.syntax, tagName: tagName && this.names.config, context };
  }
}

import { createTagNameConfig, DEFAULT_TAG_NAME, type TagNameConfig } from "@yume-dsl/syntax";

const ASCII = 128;

const enum Class {
  Known = 1,
  Starts = 2,
  Continues = 4,
}

/** The rules for tag names, with the answers for ASCII remembered. */
export class NameRules {
  readonly #classes = new Uint8Array(ASCII);

  constructor(readonly config: TagNameConfig) {}

  starts(code: number): boolean {
    return (this.#classOf(code) & Class.Starts) !== 0;
  }

  /** The offset of the first character from `at` on that cannot continue a name, or `limit`. */
  endOfName(text: string, at: number, limit = text.length): number {
    while (at < limit && this.#classOf(text.charCodeAt(at)) & Class.Continues) at++;
    return at;
  }

  isName(text: string): boolean {
    return (
      text !== "" && this.starts(text.charCodeAt(0)) && this.endOfName(text, 1) === text.length
    );
  }

  #classOf(code: number): number {
    return code < ASCII ? (this.#classes[code] ||= this.#classify(code)) : this.#classify(code);
  }

  #classify(code: number): number {
    const char = String.fromCharCode(code);
    return (
      Class.Known |
      (this.config.isTagStartChar(char) ? Class.Starts : 0) |
      (this.config.isTagChar(char) ? Class.Continues : 0)
    );
  }
}

const defaultRules = new NameRules(DEFAULT_TAG_NAME);

export const nameRulesFor = (overrides?: Partial<TagNameConfig>): NameRules =>
  overrides ? new NameRules(createTagNameConfig(overrides)) : defaultRules;

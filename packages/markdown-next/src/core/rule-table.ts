/** Of the rules that start with one character, those that come earlier here are tried first. */
export const enum Precedence {
  Pattern,
  BeforeTags,
  Tags,
  Delimiter,
  AfterTags,
  BeforeCommonMark,
  CommonMark,
  AfterCommonMark,
}

/** A rule is tried only where one of its openers may stand. It must check that one does. */
export type RuleRow<Rule> = [precedence: Precedence, openers: string[], rule: Rule];

/** Gives the rules that can start with the character at an offset, in order. */
export type RuleTable<Rule> = (text: string, offset: number) => readonly Rule[];

const ASCII_LENGTH = 128;

export function ruleTableOf<Rule>(rows: RuleRow<Rule>[]): RuleTable<Rule> {
  const table = new Map<number, Rule[]>();
  for (const [, openers, rule] of rows) {
    for (const code of openers.map((opener) => opener.charCodeAt(0))) {
      table.set(code, [...(table.get(code) ?? []), rule]);
    }
  }
  const none: Rule[] = [];
  const ascii = Array.from({ length: ASCII_LENGTH }, (_, code) => table.get(code) ?? none);
  return (text, offset) => {
    const code = text.charCodeAt(offset);
    return code < ASCII_LENGTH ? ascii[code] : (table.get(code) ?? none);
  };
}

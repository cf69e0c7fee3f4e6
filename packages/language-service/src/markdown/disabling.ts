// Comments that turn rules off: for their line, for the next, or until another turns them on again.

import type { Diagnostic } from "@yume-dsl/token-walker";
import { endOf, startOf } from "../ranges";
import type { MarkdownDocument } from "./document";

const OPENER = /(?<!\\)<!--[\s>]*yume-(disable-next-line|disable-line|disable|enable)(?=\s|-->)/g;
const CLOSER = "-->";

/** How far below the end of its comment each directive for one line applies. */
const LINES_BELOW = { "disable-line": 0, "disable-next-line": 1 };

type LineAction = keyof typeof LINES_BELOW;

const isForOneLine = (action: string): action is LineAction => action in LINES_BELOW;

export const commentThat = (action: LineAction, ruleId: string): string =>
  `<!-- yume-${action} ${ruleId} ${CLOSER}`;

interface Directive {
  action: string;
  /** None stands for all. */
  rules: string[];
  end: number;
}

function* directivesOf({ text, survey }: MarkdownDocument): Iterable<Directive> {
  for (const node of survey.html) {
    const source = text.slice(startOf(node), endOf(node));
    let end = 0;
    for (const { 0: opener, 1: action, index } of source.matchAll(OPENER)) {
      if (index < end) continue;
      const close = source.indexOf(CLOSER, index + opener.length);
      if (close < 0) break;
      end = close + CLOSER.length;
      // In a blockquote the comment's later lines begin with `>`.
      const words =
        source.slice(index + opener.length, close).match(/[^\s,>]+/g) ?? ([] as string[]);
      const rules = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
      yield { action, rules, end: startOf(node) + end };
    }
  }
}

/** Which rules are off: all or none, but for some. */
class Switches {
  private allOff = false;
  private readonly exceptions = new Set<string>();

  turn(isOff: boolean, rules: string[]): void {
    if (rules.length === 0) {
      this.allOff = isOff;
      this.exceptions.clear();
    }
    for (const id of rules) {
      if (isOff === this.allOff) this.exceptions.delete(id);
      else this.exceptions.add(id);
    }
  }

  isOff(id: string): boolean {
    return this.allOff !== this.exceptions.has(id);
  }
}

/** Leaves out the diagnostics that start where their rule is off. They come in the order of the text. */
export function withoutDisabled(
  diagnostics: Diagnostic[],
  document: MarkdownDocument,
): Diagnostic[] {
  const lasting: Directive[] = [];
  const byLine = new Map<number, Switches>();
  for (const directive of directivesOf(document)) {
    const { action, rules, end } = directive;
    if (!isForOneLine(action)) {
      lasting.push(directive);
      continue;
    }
    const line = document.lines.resolve(end).line + LINES_BELOW[action];
    if (!byLine.has(line)) byLine.set(line, new Switches());
    byLine.get(line)!.turn(true, rules);
  }

  const standing = new Switches();
  let next = 0;
  return diagnostics.filter(({ ruleId, span: { start } }) => {
    for (; next < lasting.length && lasting[next].end <= start.offset; next++) {
      standing.turn(lasting[next].action === "disable", lasting[next].rules);
    }
    return !standing.isOff(ruleId) && !byLine.get(start.line)?.isOff(ruleId);
  });
}

// The lines of a code block. A line that has ended is coloured once, from the grammar's state after the
// line before it. Runs of lines are blocks of their own, so that neither a framework nor the browser's
// layout visits each line at each push.

import {
  type Draft,
  elementDraft,
  hasGrownFrom,
  textDraft,
} from "@yume-dsl/render/internal/components";
import { RUN_LENGTH } from "@yume-dsl/rich-text/internal";
import { type Colour, leavePlain, type Token } from "../plugin";

/** How much code of one answer may still be coloured. A grammar takes seconds for this much. */
export class Budget {
  characters = 200_000;
}

const LINE = { class: "yume-line" };
const RUN = { class: "yume-lines" };

const draftOfToken = ({ text, style }: Token): Draft =>
  style ? elementDraft("span", { style }, [textDraft(text)]) : textDraft(text);

const lineOf = (tokens: Token[], end: string, identity: number): Draft => ({
  ...elementDraft("span", LINE, [...tokens.map(draftOfToken), textDraft(end)]),
  identity,
});

const runOf = (lines: Draft[], identity: number): Draft => ({
  ...elementDraft("span", RUN, lines),
  identity,
});

export class Listing {
  /** The lines that have ended. */
  private ended = "";
  private state: unknown = undefined;
  private readonly fullRuns: Draft[] = [];
  private lastRun: Draft[] = [];
  private shown = { code: "", drafts: [] as Draft[] };

  constructor(
    private readonly colour: Colour | undefined,
    private readonly budget: Budget,
  ) {}

  takes(code: string, colour: Colour | undefined): boolean {
    return colour === this.colour && hasGrownFrom(code, this.ended);
  }

  draftsOf(code: string): Draft[] {
    if (code === this.shown.code) return this.shown.drafts;
    const openStart = code.lastIndexOf("\n") + 1;
    if (openStart > this.ended.length) this.addLines(code.slice(this.ended.length, openStart - 1));
    this.ended = code.slice(0, openStart);
    const open = lineOf(this.tokensOf(code.slice(openStart)).tokens, "", this.lastRun.length);
    const drafts = [...this.fullRuns, runOf([...this.lastRun, open], this.fullRuns.length)];
    this.shown = { code, drafts };
    return drafts;
  }

  private tokensOf(line: string): ReturnType<Colour> {
    const { colour, budget, state } = this;
    return colour && line.length <= budget.characters
      ? colour(line, state)
      : leavePlain(line, state);
  }

  private addLines(code: string): void {
    for (const line of code.split("\n")) {
      const { tokens, state } = this.tokensOf(line);
      this.state = state;
      if (this.colour) this.budget.characters -= line.length + 1;
      if (this.lastRun.push(lineOf(tokens, "\n", this.lastRun.length)) < RUN_LENGTH) continue;
      this.fullRuns.push(runOf(this.lastRun, this.fullRuns.length));
      this.lastRun = [];
    }
  }
}

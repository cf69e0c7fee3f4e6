type Hook<Manner extends unknown[]> = (text: string, ...manner: Manner) => string | undefined;

/** Tells one question to `highlight` or `typeset` from any other. */
export const keyOfQuestion = (text: string, manner: unknown[]): string =>
  `${JSON.stringify(manner)}${text}`;

/** Spares a hook the questions of the last round, such as the formulae of a paragraph that grows. */
export class RecentAnswers<Manner extends unknown[]> {
  readonly hook: Hook<Manner> | undefined;
  private last = new Map<string, string | undefined>();
  private current = new Map<string, string | undefined>();

  constructor(ask: Hook<Manner> | undefined) {
    this.hook =
      ask &&
      ((text, ...manner) => {
        const key = keyOfQuestion(text, manner);
        const answer = this.last.has(key) ? this.last.get(key) : ask(text, ...manner);
        this.current.set(key, answer);
        return answer;
      });
  }

  startRound(): void {
    if (this.current.size === 0) return;
    this.last = this.current;
    this.current = new Map();
  }
}

type Hook<Manner> = (text: string, manner: Manner) => string | undefined;

/** Spares a hook the questions of the last round, such as the formulae of a paragraph that grows. */
export class RecentAnswers<Manner> {
  readonly hook: Hook<Manner> | undefined;
  private last = new Map<string, string | undefined>();
  private current = new Map<string, string | undefined>();

  constructor(ask: Hook<Manner> | undefined) {
    this.hook =
      ask &&
      ((text, manner) => {
        const key = `${manner}\n${text}`;
        const answer = this.last.has(key) ? this.last.get(key) : ask(text, manner);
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

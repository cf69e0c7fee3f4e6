import { useEffect, useState } from "react";

export interface Turn {
  question: string;
  answer: string;
}

interface Replay {
  turns: Turn[];
  busy: boolean;
  ask(turn: Turn): void;
  stop(): void;
}

const MILLISECONDS_PER_CHUNK = 30;

/** Stands in for a model: it gives a stored answer a few characters at a time. */
export function useReplay(): Replay {
  const [turns, setTurns] = useState<Turn[]>([]);
  const [whole, setWhole] = useState<string>();
  const last = turns.at(-1);
  const busy = whole !== undefined && last!.answer !== whole;

  useEffect(() => {
    if (!busy) return;
    const answer = whole.slice(0, last!.answer.length + 3 + Math.floor(Math.random() * 9));
    const timer = setTimeout(
      () => setTurns(turns.with(-1, { ...last!, answer })),
      MILLISECONDS_PER_CHUNK,
    );
    return () => clearTimeout(timer);
  }, [busy, last, turns, whole]);

  function ask({ question, answer }: Turn): void {
    setTurns([...turns, { question, answer: "" }]);
    setWhole(answer);
  }
  return { turns, busy, ask, stop: () => setWhole(undefined) };
}

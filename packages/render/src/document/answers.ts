import { keyOfQuestion } from "../components/markdown/recent-answers";
import { givingHtml } from "../markdown/renderer";
import { isThenable } from "./maybe-async";

type Html = string | undefined;

/**
 * Makes a synchronous hook of one that may be async. It asks each question once, and gives the
 * default until the answer has come.
 * @param waiting Gets the promise of each answer that is not at hand.
 */
export function answering<Manner extends unknown[]>(
  name: string,
  ask: (text: string, ...manner: Manner) => Html | PromiseLike<Html>,
  waiting: Promise<unknown>[],
): (text: string, ...manner: Manner) => Html {
  const answers = new Map<string, unknown>();
  return givingHtml(name, (text: string, ...manner: Manner) => {
    const key = keyOfQuestion(text, manner);
    if (!answers.has(key)) {
      const answer = ask(text, ...manner);
      answers.set(key, isThenable(answer) ? undefined : answer);
      if (isThenable(answer)) {
        const kept = Promise.resolve(answer).then((html) => answers.set(key, html));
        // Rendering may throw before anything waits for it.
        kept.catch(() => {});
        waiting.push(kept);
      }
    }
    return answers.get(key) as Html;
  })!;
}

import { Answer } from "@yume-dsl/chat/react";
import { code } from "@yume-dsl/chat/code";
import { diagrams } from "@yume-dsl/chat/diagrams";
import { math } from "@yume-dsl/chat/math";
import "@yume-dsl/chat/style.css";
import { xmlTags } from "@yume-dsl/markdown-next/extensions";
import { type ReactElement, StrictMode, useEffect, useRef } from "react";
import { createRoot } from "react-dom/client";
import { citationOf, STORED } from "./answers";
import "./page.css";
import { useReplay } from "./replay";
import { Split, split } from "./split";

const options = {
  plugins: [code(), math(), diagrams()],
  tags: { split },
  components: { split: Split },
  extensions: [xmlTags(["split"])],
  citations: citationOf,
};

/** Keeps the end of the page in view, until the reader scrolls up. */
function useFollowing(text: string | undefined): void {
  const lastHeight = useRef(0);
  useEffect(() => {
    const { scrollTop, clientHeight, scrollHeight } = document.documentElement;
    if (scrollTop + clientHeight > lastHeight.current - 80) scrollTo(0, scrollHeight);
    lastHeight.current = scrollHeight;
  }, [text]);
}

function Chat(): ReactElement {
  const { turns, busy, ask, stop } = useReplay();
  useFollowing(turns.at(-1)?.answer);
  return (
    <>
      <header>
        <h1>@yume-dsl/chat</h1>
        <p>These answers are stored, and are replayed as a model would send them.</p>
      </header>
      <main>
        {turns.map(({ question, answer }, index) => (
          <article key={index}>
            <p className="question">{question}</p>
            <Answer
              source={answer}
              streaming={busy && index === turns.length - 1}
              caret
              animate
              {...options}
            />
          </article>
        ))}
      </main>
      <footer>
        {busy ? (
          <button onClick={stop}>Stop</button>
        ) : (
          STORED.map((turn) => (
            <button key={turn.topic} onClick={() => ask(turn)}>
              {turn.topic}
            </button>
          ))
        )}
      </footer>
    </>
  );
}

createRoot(document.querySelector("#app")!).render(
  <StrictMode>
    <Chat />
  </StrictMode>,
);

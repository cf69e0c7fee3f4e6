import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** Lets the benchmark drive a React component. `propsOf` gets the text so far, and whether it streams. */
export function probe(component, propsOf) {
  const box = document.body.appendChild(document.createElement("main"));
  box.style.cssText = "max-width: 46rem; margin: auto";
  const root = createRoot(box);
  let key = 0;
  const show = (text, streaming) =>
    flushSync(() => root.render(createElement(component, { key, ...propsOf(text, streaming) })));

  /** Shows a finished answer in place of the last one. */
  window.showAnew = (text) => (key++, show(text, false));

  /** Streams a whole answer at once, as earlier answers of a chat have warmed the engine up. */
  window.warmUp = ({ text, chunk }) => {
    for (let end = chunk; end < text.length; end += chunk) show(text.slice(0, end), true);
  };

  /** Gives some chunks in each frame, from `from` on, and keeps the end in view as a chat does. */
  window.stream = async ({ text, from, to, chunk, perFrame }) => {
    for (let end = from + chunk, count = 1; end < to + chunk; end += chunk, count++) {
      show(text.slice(0, Math.min(end, to)), end < text.length);
      if (count % perFrame > 0) continue;
      await nextFrame();
      scrollTo(0, document.body.scrollHeight);
    }
  };
}

// Runs in the page. A message posted from an animation frame arrives once that frame is painted.
const afterPaint = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(null);
    }),
  );

const pressed = [];
const latencies = [];
let lastKey = 0;

// An event's own time stamp includes its wait for a busy page.
addEventListener("keydown", (event) => pressed.push((lastKey = event.timeStamp)), true);
addEventListener(
  "input",
  () => {
    const start = pressed.shift();
    latencies.push(afterPaint().then((end) => end - start));
  },
  true,
);

window.probe = {
  /** From key to paint, for each key since the last call. */
  takeLatencies: () => Promise.all(latencies.splice(0)),

  /** From the last key until the preview is painted with `text` in it. */
  untilPreviewHas: (text) =>
    new Promise((resolve) => {
      const preview = document.querySelector(".preview");
      const observer = new MutationObserver(() => {
        if (!preview.textContent.includes(text)) return;
        observer.disconnect();
        resolve(afterPaint().then((end) => end - lastKey));
      });
      observer.observe(preview, { subtree: true, childList: true, characterData: true });
    }),
};

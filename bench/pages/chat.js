import { createTreeStream } from "@yume-dsl/markdown-next";
import { standardTags } from "@yume-dsl/render";
import { Markdown as ReactMarkdown } from "@yume-dsl/render/react";
import { Markdown as VueMarkdown } from "@yume-dsl/render/vue";
import { createElement } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { h, render } from "vue";

const mounts = {
  React(box) {
    const root = createRoot(box);
    return (props) => flushSync(() => root.render(createElement(ReactMarkdown, props)));
  },
  Vue: (box) => (props) => render(h(VueMarkdown, props), box),
  /** Only looks at one character, which makes the engine join a string that has been added to. */
  nothing: (box) => (props) => void (box.lastCode = props.source.charCodeAt(0)),
};

/** Each gives a function from the next chunk to the props. */
const feeds = {
  source() {
    let source = "";
    return (chunk) => ({ source: (source += chunk), streaming: true });
  },
  tree() {
    const stream = createTreeStream({ tags: standardTags });
    return (chunk) => ({ tree: stream.push(chunk) });
  },
};

/** Streams all of a text. Gives the mean time of a push in its first and last `timed` characters. */
window.timePushes = ({ framework, feed, withLayout, text, timed, chunk }) => {
  const box = document.body.appendChild(document.createElement("div"));
  const [show, propsAfter] = [mounts[framework](box), feeds[feed]()];
  let sent = 0;
  const pushUpTo = (end, length) => {
    const [start, from] = [performance.now(), sent];
    while (sent < end) {
      show(propsAfter(text.slice(sent, (sent = Math.min(end, sent + length)))));
      if (withLayout) void box.offsetHeight;
    }
    return ((performance.now() - start) * length) / (end - from);
  };
  const first = pushUpTo(timed, chunk);
  // The middle is not timed, so it may come faster.
  pushUpTo(text.length - timed, withLayout ? timed : 50 * chunk);
  const last = pushUpTo(text.length, chunk);
  const isShown = box.textContent.length > text.length / 4;
  if (!isShown && framework !== "nothing") throw new Error("The text was not shown");
  box.remove();
  return [first, last];
};

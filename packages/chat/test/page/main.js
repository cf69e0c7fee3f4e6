// Runs in the browser, and gives the tests all three hosts behind one interface.
import { code } from "@yume-dsl/chat/code";
import { diagrams } from "@yume-dsl/chat/diagrams";
import { mountAnswer } from "@yume-dsl/chat/dom";
import { math } from "@yume-dsl/chat/math";
import { Answer as ReactAnswer } from "@yume-dsl/chat/react";
import "@yume-dsl/chat/style.css";
import { Answer as VueAnswer } from "@yume-dsl/chat/vue";
import { xmlTags } from "@yume-dsl/markdown-next/extensions";
import { defineTag, standardTags } from "@yume-dsl/render";
import { Activity, createElement, StrictMode, useEffect, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString as renderReact } from "react-dom/server";
import { createSSRApp, h, nextTick, onUnmounted, ref, render } from "vue";
import { renderToString as renderVue } from "vue/server-renderer";

/** Each host's `Counter` shows its clicks, then what it is given, then its content. */
const textOf = (clicks, { tag, code, pending }) =>
  `${clicks} ${tag ? tag.attributes.name : `${code} ${pending}`}`;

const ended = [];

const hosts = {
  react: {
    start(box) {
      const root = createRoot(box);
      const page = (props) => createElement(StrictMode, null, createElement(ReactAnswer, props));
      return {
        show: (props) => flushSync(() => root.render(page(props))),
        destroy: () => root.unmount(),
      };
    },
    startActivity(box, props) {
      const root = createRoot(box);
      const answer = createElement(ReactAnswer, props);
      return (mode) => flushSync(() => root.render(createElement(Activity, { mode }, answer)));
    },
    toPage: (props) => renderReact(createElement(ReactAnswer, props)),
    hydrate: (box, props) => hydrateRoot(box, createElement(ReactAnswer, props)),
    Counter: function Counter(props) {
      const [clicks, setClicks] = useState(0);
      useEffect(() => () => void ended.push("counter"), []);
      const button = createElement(
        "button",
        { className: "counter", onClick: () => setClicks(clicks + 1) },
        textOf(clicks, props),
      );
      return createElement("div", null, button, props.children);
    },
  },
  vue: {
    start: (box) => ({
      show: (props) => (render(h(VueAnswer, props), box), nextTick()),
      destroy: () => render(null, box),
    }),
    toPage: (props) => renderVue(createSSRApp(VueAnswer, props)),
    hydrate: (box, props) => createSSRApp(VueAnswer, props).mount(box),
    Counter: {
      props: ["tag", "code", "pending"],
      setup(props, { slots }) {
        const clicks = ref(0);
        onUnmounted(() => ended.push("counter"));
        const button = () =>
          h(
            "button",
            { class: "counter", onClick: () => clicks.value++ },
            textOf(clicks.value, props),
          );
        return () => h("div", [button(), slots.default?.()]);
      },
    },
  },
  dom: {
    start(box) {
      let answer;
      return {
        show: (props) => void (answer ? answer.update(props) : (answer = mountAnswer(box, props))),
        destroy: () => answer.destroy(),
      };
    },
    Counter(element, props) {
      let clicks = 0;
      const button = Object.assign(document.createElement("button"), { className: "counter" });
      const update = (next = props) => void (button.textContent = textOf(clicks, (props = next)));
      button.onclick = () => (clicks++, update());
      element.append(button, props.children ?? "");
      update();
      return { update, destroy: () => ended.push("counter") };
    },
  },
};

const newBox = () => document.querySelector("main").appendChild(document.createElement("div"));
const pause = (milliseconds = 20) => new Promise((done) => setTimeout(done, milliseconds));

/** The markup of an element, without what a framework adds for itself, and with its attributes in order. */
function markupOf(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.data : "";
  const attributes = Array.from(
    node.attributes,
    ({ name, value }) => ` ${name}="${name === "style" ? node.style.cssText : value}"`,
  );
  return `<${node.localName}${attributes.sort().join("")}>${Array.from(node.childNodes, markupOf).join("")}</>`;
}

const counter = defineTag({ forms: ["block"], attributes: { name: { default: "" } } });

/** Mounts an answer that has the widget `<counter>`, and the same for fences of `count`. */
function mount(host, options) {
  const { start, Counter } = hosts[host];
  const box = newBox();
  const { show, destroy } = start(box);
  const standing = {
    tags: { counter },
    extensions: [xmlTags(["counter"])],
    components: { counter: Counter },
    fences: { count: Counter },
    idPrefix: "a-",
    ...options,
  };
  return {
    box,
    destroy,
    show: (source, streaming = false) => show({ ...standing, source, streaming }),
    /** Pushes a text from an offset on, and calls `each` after every push. */
    async stream(text, { from = 0, chunk = 1, each } = {}) {
      for (let end = from + chunk; end < text.length + chunk; end += chunk) {
        await this.show(text.slice(0, end), true);
        await each?.(end);
      }
    },
    async until(selector) {
      while (!box.querySelector(selector)) await pause();
      return box.querySelector(selector);
    },
  };
}

Object.assign(window, {
  hosts,
  mount,
  newBox,
  pause,
  markupOf,
  ended,
  code,
  math,
  diagrams,
  standardTags,
});

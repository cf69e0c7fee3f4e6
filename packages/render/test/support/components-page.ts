// Runs in the browser, and gives the tests both frameworks behind one interface.
import * as extensions from "@yume-dsl/markdown-next/extensions";
import { createStream } from "@yume-dsl/rich-text";
import { createElement, StrictMode, version as reactVersion } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString as renderReact } from "react-dom/server";
import { createSSRApp, h, nextTick, render, shallowRef, version as vueVersion } from "vue";
import { renderToString as renderVue } from "vue/server-renderer";
import * as library from "../../src/index";
import { renderMarkdown } from "../../src/markdown";
import * as react from "../../src/react";
import * as vue from "../../src/vue";

const newBox = () => document.body.appendChild(document.createElement("div"));

const frameworks = {
  react: {
    mount(name, { strict = true } = {}) {
      const box = newBox();
      const root = createRoot(box);
      const wrap = (element) => (strict ? createElement(StrictMode, null, element) : element);
      return {
        box,
        show: (props) => flushSync(() => root.render(wrap(createElement(react[name], props)))),
        unmount: () => (root.unmount(), box.remove()),
      };
    },
    version: reactVersion,
    toPage: (name, props) =>
      renderReact(createElement("div", null, createElement(react[name], props))),
    /** Gives a function that shows other props. */
    hydrate: (box, name, props) =>
      new Promise((done) => {
        const show = (props) => flushSync(() => root.render(page(props)));
        const ref = () => done(show);
        const page = (props) => createElement("div", { ref }, createElement(react[name], props));
        const root = hydrateRoot(box, page(props));
      }),
    element:
      (name, call) =>
      ({ node, ...props }) => (call(node), createElement(name, props)),
    component: (call) => (props) => (
      call(props.token),
      createElement("mark", null, props.children)
    ),
  },
  vue: {
    mount(name) {
      const box = newBox();
      return {
        box,
        show: (props) => render(h(vue[name], props), box),
        unmount: () => (render(null, box), box.remove()),
      };
    },
    version: vueVersion,
    toPage: (name, props) => renderVue(createSSRApp(() => h("div", [h(vue[name], props)]))),
    hydrate(box, name, first) {
      const props = shallowRef(first);
      createSSRApp(() => h("div", [h(vue[name], props.value)])).mount(box);
      return (next) => ((props.value = next), nextTick());
    },
    element: (name, call) => ({
      props: ["node"],
      setup:
        (props, { slots }) =>
        () => (call(props.node), h(name, slots.default())),
    }),
    component: (call) => ({
      props: ["token"],
      setup:
        (props, { slots }) =>
        () => (call(props.token), h("mark", slots.default())),
    }),
  },
};

Object.assign(window, { frameworks, library, extensions, createStream, newBox, renderMarkdown });

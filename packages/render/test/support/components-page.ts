// Runs in the browser, and gives the tests both frameworks behind one interface.
import { createStream } from "@yume-dsl/rich-text";
import { createElement, StrictMode } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { createSSRApp, h, render } from "vue";
import * as library from "../../src/index";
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
      };
    },
    hydrate: (box, name, props) =>
      new Promise((done) => {
        hydrateRoot(box, createElement("div", { ref: done }, createElement(react[name], props)));
      }),
    component: (call) => (props) => (
      call(props.token),
      createElement("mark", null, props.children)
    ),
  },
  vue: {
    mount(name) {
      const box = newBox();
      return { box, show: (props) => render(h(vue[name], props), box) };
    },
    hydrate: (box, name, props) =>
      void createSSRApp(() => h("div", [h(vue[name], props)])).mount(box),
    component: (call) => ({
      props: ["token"],
      setup:
        (props, { slots }) =>
        () => (call(props.token), h("mark", slots.default())),
    }),
  },
};

Object.assign(window, { frameworks, library, createStream, newBox });

// Radio buttons give tabs their keyboard and their state with no script. Each tab holds its own
// button, label and panel, so the stylesheet needs no rule for each position.

import { defineTag } from "../define-tag";
import { element } from "../element";

export const tabs = defineTag({
  description: "A set of tabs. One tab is shown at a time.",
  forms: ["block"],
  content: "markdown",
  childTags: ["tab"],
  render: ({ children }) => element("div", { class: "yume-tabs" }, children),
});

export const tab = defineTag({
  description: "One tab of a set. The first tab starts open.",
  forms: ["block"],
  params: ["label"],
  paramSchema: {
    label: { description: "The label of the tab.", required: true, markdown: true },
  },
  content: "markdown",
  parentTags: ["tabs"],
  render({ params, slots, children, parent, index = 0, uid }) {
    const label = params.label ? slots.label : `Tab ${index + 1}`;
    if (!parent)
      return element("div", null, element("div", { class: "yume-title" }, label), children);
    return element(
      "div",
      { class: "yume-tab" },
      element("input", { type: "radio", name: parent.uid, id: uid, checked: index === 0 }),
      element("label", { for: uid }, label),
      element("div", { class: "yume-tab-panel" }, children),
    );
  },
});

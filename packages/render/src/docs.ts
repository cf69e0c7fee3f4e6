import { delimiter, directives, explicitHeadingIds } from "@yume-dsl/markdown-next/extensions";
import { fenceTitles } from "@yume-dsl/markdown-next/internal";
import type { MarkdownOptions } from "./markdown/options";
import { defineTag } from "./tags/define-tag";
import { callout, details } from "./tags/docs/callouts";
import { card, cards } from "./tags/docs/cards";
import { tab, tabs } from "./tags/docs/tabs";
import { include, toc, variable } from "./tags/docs/whole-document";
import { element } from "./tags/element";
import { wrapper } from "./tags/standard-tags";

const steps = defineTag({
  description: "Shows an ordered list as numbered steps.",
  forms: ["block"],
  content: "markdown",
  render: ({ children }) => element("div", { class: "yume-steps" }, children),
});

const badge = defineTag({
  description: "A small label, such as New.",
  forms: ["inline"],
  content: "markdown",
  attributes: {
    tone: {
      values: ["neutral", "info", "good", "warning", "bad"],
      default: "neutral",
      description: "The colour of the badge.",
    },
  },
  render: ({ attributes, children }) =>
    element("span", { class: "yume-badge", "data-tone": attributes.tone }, children),
});

/**
 * The tags for a documentation site. Pass them as the option `tags`. `toc`, `var` and `include`
 * work only in `renderDocument` and in the plugins that use it. Elsewhere those three tags stay
 * text.
 */
export const docsTags = Object.freeze({
  tabs,
  tab,
  cards,
  card,
  steps,
  note: callout("A box with a note.", "Note"),
  tip: callout("A box with advice.", "Tip"),
  info: callout("A box with more information.", "Info"),
  warning: callout("A box with a warning.", "Warning"),
  caution: callout("A box about a risk.", "Caution"),
  danger: callout("A box about an action that cannot be undone.", "Danger"),
  details,
  mark: wrapper("Highlighted text.", "mark", "yume-mark"),
  kbd: wrapper("A keyboard key.", "kbd", "yume-kbd"),
  badge,
  toc,
  var: variable,
  include,
});

/**
 * The Markdown options to use with `docsTags`. They turn on directives, `{#id}` after a heading,
 * `==mark==`, titles on code fences, heading ids, Markdown in the titles of alerts, and safe HTML.
 */
export const docsMarkdown: Readonly<
  Required<Pick<MarkdownOptions, "extensions" | "headingIds" | "alerts" | "html">>
> = Object.freeze({
  extensions: Object.freeze([
    directives(),
    explicitHeadingIds(),
    delimiter("==", "mark"),
    fenceTitles,
  ]),
  headingIds: true,
  alerts: "markdown",
  html: "safe",
});

import { defineTag } from "../define-tag";
import { type Description, element } from "../element";

const ICONS = new Map(
  Object.entries({
    book: "📖",
    chat: "💬",
    check: "✅",
    code: "💻",
    gear: "⚙️",
    idea: "💡",
    link: "🔗",
    lock: "🔒",
    package: "📦",
    rocket: "🚀",
    search: "🔍",
    star: "⭐",
  }),
);

/** Any other name is left to the site's stylesheet. */
function iconOf(icon: string): Description {
  const isName = /^[a-z][\w-]+$/.test(icon);
  const attributes = {
    class: "yume-card-icon",
    "data-icon": isName && icon,
    "aria-hidden": "true",
  };
  return element("span", attributes, isName ? ICONS.get(icon) : icon);
}

export const cards = defineTag({
  description: "A grid of cards.",
  forms: ["block"],
  content: "markdown",
  childTags: ["card"],
  render: ({ children }) => element("div", { class: "yume-cards" }, children),
});

export const card = defineTag({
  description: "A box with a title. The whole box is a link.",
  forms: ["inline", "block"],
  display: "block",
  params: ["title"],
  paramSchema: { title: { description: "The title of the card.", required: true, markdown: true } },
  attributes: {
    href: { description: "The URL of the link." },
    icon: { description: `An emoji, or one of ${[...ICONS.keys()].join(", ")}.` },
  },
  content: "markdown",
  // Only the title is the link, so the content may have links too. The stylesheet stretches it.
  render: ({ params, slots, attributes: { href, icon }, children }) =>
    element(
      "div",
      { class: "yume-card" },
      element(
        "div",
        { class: "yume-card-title" },
        icon && iconOf(icon),
        href ? element("a", { href }, params.title ? slots.title : href) : slots.title,
      ),
      children,
    ),
});

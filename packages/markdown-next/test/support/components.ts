import { directives, xmlTags } from "@yume-dsl/markdown-next/extensions";
import { defineTag, element, resolveTags } from "@yume-dsl/render";
import fc from "fast-check";
import { anyDocument, joined, oneOf } from "./documents";

const block = (definition) => defineTag({ forms: ["block"], display: "block", ...definition });

export const componentTags = {
  badge: defineTag({
    forms: ["inline"],
    attributes: {
      tone: { values: ["good", "bad"], default: "good", description: "Its colour." },
      count: { type: "number" },
      round: { type: "boolean" },
    },
    render({ attributes, children }) {
      const { tone, count, round } = attributes;
      const next = count === undefined ? null : count + 1;
      return element(
        "b",
        { "data-tone": tone, "data-next": next, "data-round": round && "yes" },
        children,
      );
    },
  }),
  card: block({
    description: "A box that leads somewhere.",
    params: ["title"],
    paramSchema: { title: { markdown: true } },
    attributes: { to: { required: true }, id: {} },
    render: ({ slots, attributes: { to, id }, children }) =>
      element(
        "section",
        { "data-to": to, "data-id": id },
        element("h3", null, slots.title),
        children,
      ),
  }),
  tabs: block({
    childTags: ["tab"],
    render: ({ items, children }) =>
      element(
        "div",
        null,
        element("h4", null, items.map((item) => item.params.label).join("/")),
        children,
      ),
  }),
  tab: block({
    params: ["label"],
    parentTags: ["tabs"],
    render: ({ index, children }) => element("div", { "data-at": index ?? "none" }, children),
  }),
  think: block({ render: ({ children }) => element("details", null, children) }),
  line: defineTag({
    forms: ["inline"],
    display: "block",
    content: "none",
    render: () => element("hr"),
  }),
};

/** The options of a renderer that reads those tags, and some standard ones, in all three spellings. */
export const spelled = {
  tags: componentTags,
  extensions: [directives(), xmlTags([...Object.keys(componentTags), "bold", "link", "info"])],
};

export const spelledParsing = { ...spelled, tags: resolveTags(componentTags) };

const marks = oneOf(
  '\n:::think\n¦\n::: tab a\n¦\n:::card[*a*]{to=/b}\n¦\n:::card\n¦\n:::nope\n¦\n:::\n¦\n:::\n¦\n::line\n¦:badge[¦:link[a]{url=/b}¦]¦]{round}¦{¦"¦' +
    '\n<think>¦<think>¦</think>¦</think>¦\n<tabs>\n¦\n<tab label="a">¦</tab>¦</tabs>¦<badge>¦<badge tone="bad"¦>¦</badge>¦<line />¦\n<card\nto="/a">¦</card>¦' +
    "\n$$tabs()*\n¦\n$$card(a | to=/b)*\n¦\n*end$$\n¦$$badge(¦ | ¦count=1¦)$$¦a¦ ¦`¦\n```\n¦\n¦\n\n¦\n> ¦\n- ¦\n  ¦\n    ¦\n# ",
);

/** Pieces of the three spellings among those of all other syntax. */
export const anySpelledDocument = joined(
  fc.oneof({ arbitrary: marks, weight: 14 }, { arbitrary: anyDocument, weight: 1 }),
  16,
  "",
  3,
);

const words = oneOf("a¦b c¦*d*¦**e f**¦`g`¦[h](/i)¦海¦x < y¦10:30");
const attributesOf = (model) => fc.record(model, { requiredKeys: [] }).map(Object.entries);

/** A document as data: a list of blocks, each of which is a tag, a line, or a container. */
export const anyOutline = fc.letrec((tie) => ({
  inline: fc.oneof(
    { maxDepth: 2 },
    words,
    fc.record({
      name: fc.constant("badge"),
      attributes: attributesOf({
        tone: oneOf("good¦bad¦odd"),
        count: oneOf("1¦-2.5¦x"),
        round: oneOf("true¦false"),
      }),
      inline: tie("line"),
    }),
    fc.record({ name: fc.constant("bold"), attributes: fc.constant([]), inline: tie("line") }),
  ),
  line: fc.array(tie("inline"), { minLength: 1, maxLength: 3 }),
  tab: fc.record({
    name: fc.constant("tab"),
    param: fc.tuple(fc.constant("label"), words),
    body: tie("blocks"),
  }),
  block: fc.oneof(
    { maxDepth: 3 },
    fc.record({ line: tie("line"), lead: oneOf("¦¦## ") }),
    oneOf("```\n:::\n</think>\n*end$$\n```¦***¦| a |\n|---|\n| b |"),
    fc.record({ name: oneOf("think¦info"), body: tie("blocks") }),
    fc.record({ name: fc.constant("tabs"), body: fc.array(tie("tab"), { maxLength: 3 }) }),
    fc.record({
      name: fc.constant("card"),
      param: fc.tuple(fc.constant("title"), words),
      attributes: attributesOf({ id: oneOf("a¦b c¦<i>") }).map((given) => [
        ["to", "/a?b=c"],
        ...given,
      ]),
      body: tie("blocks"),
    }),
    fc.record({ prefixes: fc.constantFrom(["> ", "> "], ["1. ", "   "]), blocks: tie("blocks") }),
  ),
  blocks: fc.array(tie("block"), { minLength: 1, maxLength: 3 }),
})).blocks;

const quoted = (pairs) => pairs.map(([name, value]) => ` ${name}="${value}"`).join("");
const divided = (first, pairs) => [...first, ...pairs.map((pair) => pair.join("="))].join(" | ");

const SPELLINGS = {
  tags: {
    inline: (name, attributes, content) => `$$${name}(${divided([content], attributes)})$$`,
    block: (name, param, attributes) => [
      `$$${name}(${divided(param.slice(1), attributes)})*`,
      "*end$$",
    ],
  },
  directives: {
    inline: (name, attributes, content) => `:${name}[${content}]{${quoted(attributes)}}`,
    block: (name, param, attributes) => [
      `:::${name}[${param[1] ?? ""}]{${quoted(attributes)}}`,
      ":::",
    ],
  },
  xml: {
    inline: (name, attributes, content) => `<${name}${quoted(attributes)}>${content}</${name}>`,
    block: (name, param, attributes) => [
      `<${name}${quoted(param.length ? [param, ...attributes] : attributes)}>`,
      `</${name}>`,
    ],
  },
};

export const spellings = Object.keys(SPELLINGS);

/** Writes such a document in one spelling. */
export function sourceIn(spelling, blocks) {
  const { inline, block } = SPELLINGS[spelling];
  const lineOf = (parts) =>
    parts
      .map((part) => (part.name ? inline(part.name, part.attributes, lineOf(part.inline)) : part))
      .join(" ");
  const blockOf = ({ name, param = [], attributes = [], body, line, lead, prefixes, blocks }) => {
    if (line) return lead + lineOf(line);
    if (prefixes)
      return prefixes[0] + sourceIn(spelling, blocks).replaceAll("\n", `\n${prefixes[1]}`);
    const [opener, closer] = block(name, param, attributes);
    return `${opener}\n${sourceIn(spelling, body)}\n${closer}`;
  };
  return blocks.map((each) => (typeof each === "string" ? each : blockOf(each))).join("\n\n");
}

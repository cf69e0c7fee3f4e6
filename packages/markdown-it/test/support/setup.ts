import {
  createParser,
  createPipeHandlers,
  createSimpleBlockHandlers,
  createSimpleInlineHandlers,
  createSimpleRawHandlers,
} from "@yume-dsl/rich-text";
import MarkdownIt15 from "markdown-it";
import MarkdownIt12 from "markdown-it-12";
import MarkdownIt14 from "markdown-it-14";
import { yumePlugin } from "../../src";

export const versions = [
  // That of VS Code.
  [12, MarkdownIt12],
  [14, MarkdownIt14],
  [15, MarkdownIt15],
];

export const handlers = {
  ...createSimpleInlineHandlers(["bold", "italic", "bad"]),
  ...createSimpleRawHandlers(["code"]),
  ...createSimpleBlockHandlers(["info"]),
  ...createPipeHandlers({
    link: {
      inline: (args) => ({
        type: "link",
        arg: args.text(0),
        value: args.materializedTailTokens(1),
      }),
    },
  }),
};

/** Each tag becomes an element of its own name, and `bad` throws. */
export const ruleset = {
  createText: (text) => text,
  interpret({ type, arg, value }, helpers) {
    if (type === "bad") throw new Error("bad tag");
    const start = type === "link" ? `<link ${arg}>` : `<${type}>`;
    return { type: "nodes", nodes: [start, ...helpers.interpretChildren(value), `</${type}>`] };
  },
};

export const setUp = (MarkdownIt, { parse = {}, md = {}, ...options } = {}) =>
  new MarkdownIt(md).use(yumePlugin, {
    parser: createParser({ handlers, ...parse }),
    ruleset,
    ...options,
  });

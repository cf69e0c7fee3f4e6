import type { Parser, Plugin } from "prettier";
import { parsers as ownParsers } from "prettier/plugins/markdown";
import type * as Parsing from "./parse";
import { printer } from "./printer";

const FORMAT = "yume-mdast";

/** A run that meets no Markdown does not load our parser. */
let loading: Promise<typeof Parsing> | undefined;

function withTags(own: Parser): Parser {
  const parser: Parser = {
    ...own,
    astFormat: FORMAT,

    parse: async (text, options) =>
      (await (loading ??= import("./parse"))).parse(text, options, own, parser),
  };
  return parser;
}

/** The plugin's parsers. Prettier looks for this export when you pass it the whole module. */
export const parsers: NonNullable<Plugin<unknown>["parsers"]> = Object.fromEntries(
  Object.entries(ownParsers).map(([name, own]) => [name, withTags(own)]),
);

/** The printer for the trees that the plugin's parsers return. */
export const printers: NonNullable<Plugin<unknown>["printers"]> = { [FORMAT]: printer };

/**
 * The Prettier plugin. It replaces Prettier's parsers for Markdown and MDX, so that formatting
 * keeps tags intact and also formats the Markdown inside them.
 * @example
 * export default { plugins: ["@yume-dsl/prettier-plugin"] };
 */
const plugin: Plugin<unknown> = { parsers, printers };

export default plugin;

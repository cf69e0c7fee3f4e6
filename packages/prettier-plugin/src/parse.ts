// A plugin cannot see what Prettier prints. So this parser formats a document with tags itself,
// checks the result, and gives Prettier one node that holds the text.

import { printableLine } from "@yume-dsl/cli/internal";
import type { MarkdownTreeNode, Root } from "@yume-dsl/markdown-next";
import { treeOf, visit } from "@yume-dsl/markdown-next/internal";
import { format, type Options, type Parser, type ParserOptions } from "prettier";
import { type Meaning, meaningOf, withoutTags } from "./compare";
import { configOf } from "./config";
import { findBrokenTag, type Language, readDocument } from "./document";
import type { Node } from "./printer";
import { isHidden, printableTreeOf } from "./tree";

/** The outer run does these. */
const INNER_RUN: Options = {
  endOfLine: "lf",
  cursorOffset: -1,
  rangeStart: 0,
  rangeEnd: Infinity,
  insertPragma: false,
  requirePragma: false,
};

/** A fence or a template around Markdown indents its lines, and ends the last itself. */
const nodeOf = (text: string, { position }: Root, { parentParser }: ParserOptions): Node => ({
  type: "root",
  children: [],
  position,
  yume: { before: parentParser ? text.replace(/\n$/, "").split("\n") : [text], after: [] },
});

class Formatting {
  constructor(
    private readonly options: ParserOptions,
    private readonly own: Parser,
    private readonly parser: Parser,
    private readonly language: Language,
  ) {}

  /** Gives nothing if the result would render differently, through no fault of Prettier's own. */
  async format(source: string, tree: Root): Promise<string | undefined> {
    const { language, own, options } = this;
    const meaning = (text: string): Meaning =>
      meaningOf(text, language, options.embeddedLanguageFormatting !== "off");
    const htmlOf = (text: string): string => meaning(text).html.replaceAll(" ", "");
    const parseOwn = async (text: string): Promise<Root> => own.parse(text, options);
    const formatAlone = async (text: string): Promise<string> =>
      this.print(text, (await parseOwn(text)) as Node);
    let before: Meaning | undefined;
    let expected: string | undefined;
    // A line break inside an inline tag may be all that is wrong, so the second try keeps those as they are.
    for (const formatsInlines of [true, false]) {
      const ours = formatsInlines ? tree : treeOf(source, language.settings);
      const host = { parse: parseOwn, formatsInlines, wraps: options.proseWrap === "always" };
      const result = await this.print(source, await printableTreeOf(source, ours, language, host));
      if (result === source) return result;

      before ??= meaning(source);
      const after = meaning(result);
      if (after.html === before.html) return result;
      if (after.tags !== before.tags) continue;
      expected ??= htmlOf(await formatAlone(withoutTags(source, language)));
      if (htmlOf(withoutTags(result, language)) === expected) return result;
    }
    return undefined;
  }

  private print(source: string, tree: Node): Promise<string> {
    const { options, parser } = this;
    // Markdown in a fence comes to the same parser afterwards.
    const trees = [tree];
    const parse: Parser["parse"] = (...given) => trees.pop() ?? parser.parse(...given);
    const plugin = { parsers: { [options.parser as string]: { ...parser, parse } } };
    return format(source, { ...options, ...INNER_RUN, plugins: [...options.plugins, plugin] });
  }
}

function hasTags(tree: Root, source: string, language: Language): boolean {
  let has = false;
  visit<MarkdownTreeNode>(tree, (node) => (has ||= isHidden(node, source, language)));
  return has;
}

/**
 * @param own Prettier's parser.
 * @param parser Ours, which calls this.
 */
export async function parse(
  source: string,
  options: ParserOptions,
  own: Parser,
  parser: Parser,
): Promise<Node> {
  const config = await configOf(options.filepath);
  const { tree, language } = readDocument(source, config, options.parser === "mdx");
  function leave(place: string, reason: string): Node {
    // Markdown in a fence may well show a wrong tag on purpose.
    if (!options.parentParser)
      console.warn(
        printableLine(
          `[yume-dsl] ${options.filepath ?? "The text"}${place} is not formatted. ${reason}`,
        ),
      );
    return nodeOf(source, tree, options);
  }

  const broken = findBrokenTag(source, tree, language);
  if (broken) return leave(`:${broken.position.start.line}`, broken.message);
  if (!hasTags(tree, source, language)) return own.parse(source, options);
  const result = await new Formatting(options, own, parser, language).format(source, tree);
  return result === undefined
    ? leave("", "Formatting would change how its tags, or the Markdown beside them, are rendered.")
    : nodeOf(result, tree, options);
}

import type { Problem } from "@yume-dsl/markdown-next";
import type { Root } from "mdast";
import { fromMarkdown, type Options as Reading } from "mdast-util-from-markdown";
import { frontmatterToMarkdown } from "mdast-util-frontmatter";
import { gfmToMarkdown } from "mdast-util-gfm";
import type { Options as Writing } from "mdast-util-to-markdown";

import type { Parser as HostParser, Plugin, Processor, Transformer } from "unified";
import { type File, prepare } from "./document";
import { type Extensions, syntaxOf } from "./extensions";
import { createLanguage, type Language, type RemarkYumeOptions } from "./language";
import { type Kind, ownParser, type Parsed, parserBeside } from "./parsers";
import { relabelFootnotes } from "./reshape/footnotes";
import { reshape } from "./reshape/reshape";
import { yumeToMarkdown } from "./stringify/extension";

const SOURCE = "yume-dsl";

/** The problems of each tree, and the file that has them. A host may parse with one, and run with another. */
const reported = new WeakMap<Root, { problems: Problem[]; file: File }>();

/** The parser that each of ours has taken the place of. A copy of a processor is taken over twice. */
const replaced = new WeakMap<HostParser, HostParser>();

const isAstro = ({ data }: File): boolean => "astro" in data;

function addMessages(problems: Problem[], file: File): void {
  for (const { message, position, code } of problems)
    file.message(message, { place: position, ruleId: code, source: SOURCE });
}

function report(tree: Root, file: File, given?: Problem[]): void {
  const last = reported.get(tree);
  if (last?.file === file) return;
  const problems = given ?? tree.data?.problems ?? last?.problems ?? [];
  reported.set(tree, { problems, file });
  addMessages(problems, file);
}

/** What follows from the options and from the other plugins. */
interface Setup {
  language: Language;
  /** Whether the host has syntax that only its own parser knows. */
  isBeside: boolean;
  makesJsx(file: File): boolean;
  parse(source: string, kind: Kind, file: File): Parsed;
}

/** A processor needs no `remark-parse`, even if other plugins have syntax for it. */
function hostParserOf({ parser }: Processor, data: Extensions): HostParser {
  if (parser) return replaced.get(parser) ?? parser;
  return (text) => {
    const { micromarkExtensions: extensions, fromMarkdownExtensions: mdastExtensions } = data;
    return fromMarkdown(text, { extensions, mdastExtensions } as Reading);
  };
}

/** Has the processor read and write with us. */
function takeOver(processor: Processor, options: RemarkYumeOptions): Setup {
  const data = processor.data() as Extensions & { toMarkdownExtensions?: Writing[] };
  const syntax = syntaxOf(data);
  const language = createLanguage({
    ...options,
    footnotes: options.footnotes ?? (syntax.footnotes || undefined),
    math: options.math ?? (syntax.math || undefined),
    frontMatter: options.frontMatter ?? (syntax.frontMatter || undefined),
  });
  const hostParser = hostParserOf(processor, data);
  const parser = syntax.isForeign ? parserBeside(language, syntax) : ownParser(language);
  const parse: Setup["parse"] = (source, kind, file) =>
    parser(source, kind, {
      parse: (text) => hostParser(text, file) as Root,
      isAstro: isAstro(file),
    });
  processor.parser = (source, file) => {
    const { tree, problems } = parse(source, isAstro(file) ? "astro" : "page", file);
    report(tree, file, problems);
    return tree;
  };
  replaced.set(processor.parser, hostParser);
  // The last handler for a node counts. A `remark-gfm` of the user's has options of its own.
  data.toMarkdownExtensions = [
    gfmToMarkdown(),
    frontmatterToMarkdown(["yaml", "toml"]),
    ...(data.toMarkdownExtensions ?? []),
    yumeToMarkdown(language),
  ];
  // That is MDX, Docusaurus, or react-markdown, which has no compiler. Astro makes HTML of MDX too.
  const makesJsx = (file: File): boolean =>
    !isAstro(file) && (syntax.mdx || "compilerName" in file.data || !processor.compiler);
  return { language, isBeside: syntax.isForeign, makesJsx, parse };
}

function attach(this: Processor, options?: RemarkYumeOptions | null): Transformer<Root> {
  if (typeof (options ?? {}) !== "object" || Array.isArray(options)) {
    throw new TypeError("Invalid Markdown options: pass an object");
  }
  let setup: Setup;
  // A plugin that is added now comes after all the others, whose parser and syntax it then sees.
  this.use(function () {
    setup = takeOver(this, options ?? {});
    return (tree) => relabelFootnotes(tree, setup.language.options);
  });
  return (tree, file) => {
    const { language, isBeside, makesJsx, parse } = setup;
    report(tree, file);
    function parseIncluded(source: string): Root {
      try {
        const { tree, problems } = parse(source, "included", file);
        return { ...tree, data: { problems } };
      } catch (cause) {
        const { line, message } = cause as Error & { line?: number };
        throw line ? new Error(`line ${line} of the file: ${message}`, { cause }) : cause;
      }
    }
    function finish(problems: Problem[]): void {
      addMessages(problems, file);
      reshape(tree, language, { isBeside, isAstro: isAstro(file), makesJsx: makesJsx(file) });
    }
    const prepared = prepare(tree, file, language, parseIncluded);
    return Array.isArray(prepared) ? finish(prepared) : prepared.then(finish);
  };
}

// It is a transformer too, but unified has a type for only one job.
/**
 * A unified plugin that parses Markdown with tags. After this plugin, `remark-rehype` produces the
 * same elements as `renderMarkdown`, and `remark-stringify` writes the tags back as source.
 * @example
 * unified().use(remarkYume).use(remarkRehype).use(rehypeStringify);
 */
export const remarkYume = attach as unknown as Plugin<
  [(RemarkYumeOptions | null | undefined)?],
  string,
  Root
>;

import type { Problem, YumeTag } from "@yume-dsl/markdown-next";
import { treeOf } from "@yume-dsl/markdown-next/internal";
import { isStandardTag, prepareDocument } from "@yume-dsl/render/internal";
import type { Root } from "mdast";
import { frontmatterToMarkdown } from "mdast-util-frontmatter";
import { gfmToMarkdown } from "mdast-util-gfm";
import type { Options as Writing } from "mdast-util-to-markdown";
import type { Plugin, Processor, Transformer } from "unified";
import { checkExtensions, type Extensions } from "./extensions";
import { createLanguage, type Language, type RemarkYumeOptions } from "./language";
import { relabelFootnotes } from "./reshape/footnotes";
import { type AnyNode, visit } from "./reshape/nodes";
import { reshape } from "./reshape/reshape";
import { yumeToMarkdown } from "./stringify/extension";

type File = Parameters<Transformer>[1];

const SOURCE = "yume-dsl";

/** The file that has the messages of each tree. A host may parse with one, and run with another. */
const reported = new WeakMap<Root, File>();

const addMessage = ({ message, position, code }: Problem, file: File): void =>
  void file.message(message, { place: position, ruleId: code, source: SOURCE });

function report(tree: Root, file: File): void {
  if (reported.get(tree) === file) return;
  reported.set(tree, file);
  for (const problem of tree.data?.problems ?? []) addMessage(problem, file);
}

/** Has the processor read and write with us, and gives the language that it then has. */
function takeOver(processor: Processor, options: RemarkYumeOptions): Language {
  const data = processor.data() as Extensions & { toMarkdownExtensions?: Writing[] };
  const needed = checkExtensions(data);
  const chosen = {
    ...options,
    footnotes: options.footnotes ?? (needed.footnotes || undefined),
    math: options.math ?? (needed.math || undefined),
    frontMatter: options.frontMatter ?? (needed.frontMatter || undefined),
  };
  const language = createLanguage(chosen);
  let forAstro: Language | undefined;
  processor.parser = (source, file) => {
    // Astro has taken the front matter away, so a rule at the start is only a rule.
    const { settings } =
      "astro" in file.data
        ? (forAstro ??= createLanguage({ ...chosen, frontMatter: false }))
        : language;
    const tree = treeOf(source, settings);
    report(tree, file);
    return tree;
  };
  // The last handler for a node counts. A `remark-gfm` of the user's has options of its own.
  data.toMarkdownExtensions = [
    gfmToMarkdown(),
    frontmatterToMarkdown(["yaml", "toml"]),
    ...(data.toMarkdownExtensions ?? []),
    yumeToMarkdown(language),
  ];
  return language;
}

/** The standard tags ask nothing about their document, and most documents have no others. */
function needsPass(tree: Root, { tags, options }: Language): boolean {
  let needs = Boolean(options.highlight ?? options.typeset);
  visit(tree as AnyNode, (node) => {
    const tag = node.type === "yumeTag" && !node.data?.origin && tags[(node as YumeTag).name];
    needs ||= Boolean(tag && (tag.load || !isStandardTag(tag)));
  });
  return needs;
}

/** Runs the pass of `renderDocument`. Gives a promise only if the document needs something async. */
function prepare(tree: Root, file: File, language: Language): Promise<void> | void {
  if (tree.data?.document || !needsPass(tree, language)) return;
  const options = { ...language.options, file: language.options.file ?? file.path };
  const astro = file.data.astro as { frontmatter?: Record<string, unknown> } | undefined;
  const prepared = prepareDocument(tree, language.rendering, options, astro?.frontmatter);
  const [first] = tree.data!.problems ?? [];
  if (first?.code === "INVALID_FRONT_MATTER") addMessage(first, file);
  return prepared;
}

function attach(this: Processor, options?: RemarkYumeOptions | null): Transformer<Root> {
  if (typeof (options ?? {}) !== "object" || Array.isArray(options)) {
    throw new TypeError("Invalid Markdown options: pass an object");
  }
  let language: Language;
  // A plugin that is added now comes after all the others, whose parser and syntax it then sees.
  this.use(function () {
    language = takeOver(this, options ?? {});
    return (tree) => relabelFootnotes(tree, language.options);
  });
  return (tree, file) => {
    report(tree, file);
    const finish = (): void => reshape(tree, language);
    const prepared = prepare(tree, file, language);
    return prepared ? prepared.then(finish) : finish();
  };
}

// It is a transformer too, but unified has a type for only one job.
/**
 * A unified plugin that reads Markdown with tags. `remark-rehype` then gives the elements of
 * `renderMarkdown`, and `remark-stringify` writes the tags back.
 *
 * @example
 * unified().use(remarkYume).use(remarkRehype).use(rehypeStringify);
 */
export const remarkYume = attach as unknown as Plugin<
  [(RemarkYumeOptions | null | undefined)?],
  string,
  Root
>;

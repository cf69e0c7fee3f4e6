import type { ResolvedConfig } from "@yume-dsl/language-service";
import type { Findings, Root } from "@yume-dsl/markdown-next";
import { asAST, createMarkdownReader, Parser, parseTree } from "@yume-dsl/markdown-next/internal";
import { htmlSpelling, writeRichText } from "@yume-dsl/render";
import type { DocumentOptions } from "@yume-dsl/render/document";
import { createMarkdownRenderer } from "@yume-dsl/render/internal/markdown";
import type { MarkdownOptions } from "@yume-dsl/render/markdown";
import { createTagFinder, type ParseOptions, parseRichText } from "@yume-dsl/rich-text";
import type { HtmlSpelling, Writer } from "@yume-dsl/rich-text/elements";
import { lintStructural, noUnknownTagRule } from "@yume-dsl/token-walker";
import { Warnings } from "./warnings";

/** What a whole page adds to a document's elements. The config's own choices come first. */
export type Finish = Pick<
  MarkdownOptions,
  "highlight" | "typeset" | "fenceLanguage" | "headingIds"
>;

/** A document that has been read, in whichever form a target wants it. */
export interface Parsed {
  readonly spelling: HtmlSpelling;
  write(writer: Writer, finish?: Finish): void;
  json(): unknown;
  /** Only Markdown has one. */
  mdast?(): Root;
  frontMatter: Findings["frontMatter"];
  warnings(): Warnings;
}

/** The rule builds a second tree, which most documents can be spared. */
function mayHaveUnknownTag(text: string, options: ParseOptions): boolean {
  const finder = createTagFinder(options);
  const { tagPrefix, tagOpen } = finder.syntax;
  for (let at = text.indexOf(tagPrefix); at >= 0; at = text.indexOf(tagPrefix, at + 1)) {
    const name = finder.nameAt(text, at);
    if (name === undefined || Object.hasOwn(options.handlers!, name)) continue;
    if (text.startsWith(tagOpen, at + tagPrefix.length + name.length)) return true;
  }
  return false;
}

const PLACE_IN_MESSAGE = /^\(L\d+:C\d+\) /;

export function readTags(text: string, { parseOptions, renderOptions }: ResolvedConfig): Parsed {
  const warnings = new Warnings();
  const tokens = parseRichText(text, {
    ...parseOptions,
    onError: (error) => warnings.add(error, error.message.replace(PLACE_IN_MESSAGE, "")),
  });
  if (mayHaveUnknownTag(text, parseOptions)) {
    const unknown = lintStructural(text, { rules: [noUnknownTagRule], parseOptions });
    for (const { span, message } of unknown) warnings.add(span.start, message);
  }
  return {
    spelling: htmlSpelling,
    write: (writer, finish) =>
      writeRichText(tokens, writer, { ...renderOptions, highlight: finish?.highlight }),
    json: () => tokens,
    frontMatter: () => undefined,
    warnings: () => warnings,
  };
}

const MAX_ELEMENTS_NAMED = 5;

function warningsOf(findings: Findings, problems = findings.problems()): Warnings {
  const warnings = new Warnings();
  const elements = findings.elementsAsText();
  if (elements.length > 0) {
    const names = elements.slice(0, MAX_ELEMENTS_NAMED).map(({ name }) => `<${name}>`);
    if (elements.length > MAX_ELEMENTS_NAMED) names.push("...");
    const message = `HTML is shown as text (${names.join(", ")}); render it with --html safe`;
    warnings.add(elements[0].start, message);
  }
  for (const { position, message } of problems) warnings.add(position.start, message);
  return warnings;
}

const NO_OUTPUT: Writer = { open() {}, close() {}, leaf() {}, text() {} };

/** The pass needs a tree, which for a longer text may not fit in memory. Rendering alone needs none. */
const LONGEST_FOR_PASS = 2_000_000;

/** The standard tags ask nothing about their document. */
async function needsPass(
  text: string,
  { tags = {}, highlight, typeset }: MarkdownOptions,
): Promise<boolean> {
  const own = Object.values(tags).filter((tag) => tag !== false);
  if (text.length <= LONGEST_FOR_PASS) return own.length > 0 || Boolean(highlight ?? typeset);
  return own.some((await import("@yume-dsl/render/internal")).isLoading);
}

/** Runs the pass of `renderDocument`, which leaves what it finds on the tree. */
async function preparedTreeOf(
  text: string,
  config: ResolvedConfig,
  options: DocumentOptions,
): Promise<Root> {
  const { prepareDocument, resolveDocumentOptions } = await import("@yume-dsl/render/internal");
  const tree = parseTree(text, config.treeOptions);
  await prepareDocument(tree, resolveDocumentOptions(options), options);
  return tree;
}

/** @param page What a whole page adds to the options, and the files of the document. */
export async function readMarkdown(
  text: string,
  config: ResolvedConfig,
  page: Pick<DocumentOptions, "file" | "readFile" | "headingIds" | "fenceLanguage">,
): Promise<Parsed> {
  const options = config.markdownOptions;
  const chosen = Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  );
  const renderer = createMarkdownRenderer(options);
  const tree = (await needsPass(text, options))
    ? await preparedTreeOf(text, config, { ...page, ...chosen, variables: config.variables })
    : undefined;
  let written: Findings | undefined;
  // A tree does not tell which HTML was left as text.
  const findings = (): Findings =>
    (written ??= createMarkdownReader(config.treeOptions).write(text, NO_OUTPUT, {
      writeTag() {},
    }));
  return {
    spelling: renderer.spelling,
    write(writer, finish) {
      const found = (finish ? createMarkdownRenderer({ ...finish, ...chosen }) : renderer).write(
        tree ?? text,
        writer,
      );
      if (!tree) written = found;
    },
    json: () => new Parser({ ...config.markdownParserOptions, export: asAST }).parse(text),
    mdast: () => parseTree(text, config.treeOptions),
    frontMatter: () => findings().frontMatter(),
    warnings: () => warningsOf(findings(), tree?.data!.problems),
  };
}

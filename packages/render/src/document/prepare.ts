// The pass before the ordinary, synchronous rendering. It leaves all that it finds on the tree.

import type { CodeInfo, Problem, Root } from "@yume-dsl/markdown-next";
import { frontMatterOf, invalidOptions, isRecord } from "@yume-dsl/markdown-next/internal";
import type { Writer } from "@yume-dsl/rich-text/elements";
import { resolveMarkdownOptions } from "../markdown/all-tables";
import type { MarkdownOptions } from "../markdown/options";
import {
  type Hooks,
  hooksOfTree,
  type Rendering,
  scopeFor,
  writeInScope,
} from "../markdown/renderer";
import type { DocumentHeading, DocumentInfo, TagLoad } from "../tags/definition";
import { answering } from "./answers";
import { parseFrontMatter } from "./front-matter";
import { loadTags } from "./load";
import { type MaybeAsync, runSteps, type Steps } from "./maybe-async";

type Answer = string | undefined | PromiseLike<string | undefined>;

/** The options of `renderMarkdown`, with hooks that may be async, and those of the document. */
export interface DocumentOptions extends Omit<MarkdownOptions, keyof Hooks> {
  /** Gives the HTML of a whole block of code, or `undefined` for the default. It may be async. */
  highlight?: (code: string, lang: string, info: CodeInfo) => Answer;
  /** Gives the HTML of a formula, or `undefined` for the default. It may be async. */
  typeset?: (tex: string, display: boolean, info: Pick<CodeInfo, "pending">) => Answer;
  /** The path of the document, for tags to read. Nothing is read from it. */
  file?: string;
  /** Is passed on to each `load`. Without it a tag has no way to read a file but its own. */
  readFile?: TagLoad["readFile"];
}

/** Throws a `TypeError` that names the wrong option, if there is one. */
export function resolveDocumentOptions(options: DocumentOptions): Rendering {
  if (!isRecord(options)) throw invalidOptions("pass an object");
  const { file, readFile, ...others } = options;
  if (typeof (file ?? "") !== "string") throw invalidOptions("file must be a string");
  if (readFile !== undefined && typeof readFile !== "function")
    throw invalidOptions("readFile must be a function");
  return resolveMarkdownOptions(others as MarkdownOptions);
}

function readFrontMatter(root: Root): DocumentInfo["frontMatter"] {
  const source = frontMatterOf(root);
  try {
    return source ? parseFrontMatter(source) : {};
  } catch (error) {
    const [reason] = (error as Error).message.split("\n", 1);
    const position = root.children[0].position as Problem["position"];
    const problem: Problem = {
      code: "INVALID_FRONT_MATTER",
      message: `Invalid front matter: ${reason}.`,
      position,
    };
    root.data = { ...root.data, problems: [problem, ...(root.data?.problems ?? [])] };
    return {};
  }
}

/** Only a writer that takes markup has the hooks asked. */
const NO_OUTPUT: Writer = { open() {}, close() {}, leaf() {}, text() {}, html() {} };

function* stepsOf(
  root: Root,
  rendering: Rendering,
  { file, readFile, highlight, typeset }: DocumentOptions,
  frontMatter = readFrontMatter(root),
): Steps<void> {
  const document: DocumentInfo = { frontMatter, headings: [], ...(file !== undefined && { file }) };
  const { idPrefix } = rendering.elements;
  root.data = { ...root.data, document, ...(idPrefix !== undefined && { idPrefix }) };
  yield* loadTags(root, rendering, scopeFor(rendering, root), {
    frontMatter,
    file,
    ...(readFile && { readFile }),
  });

  const waiting: Promise<unknown>[] = [];
  const hooks: Hooks = {};
  if (highlight) hooks.highlight = answering("highlight", highlight, waiting);
  if (typeset) hooks.typeset = answering("typeset", typeset, waiting);
  if (highlight || typeset) hooksOfTree.set(root, hooks);

  const headings: DocumentHeading[] = [];
  const listing = Object.assign(scopeFor(rendering, root), { isListingHeadings: true });
  writeInScope(root, NO_OUTPUT, rendering, listing, {
    ...hooks,
    onHeading(node, text, id) {
      if (id !== undefined && node.explicitId === undefined)
        node.data = { ...node.data, yumeId: id };
      headings.push({ depth: node.depth, text: text.trim(), ...(id && { id }) });
    },
  });
  root.data.document = { ...document, headings };
  // A tag may show other code once it knows the headings.
  if (waiting.length > 0)
    writeInScope(root, NO_OUTPUT, rendering, scopeFor(rendering, root), hooks);
  if (waiting.length > 0) yield Promise.all(waiting);
}

/**
 * Gives a promise only if a `load` or a hook does.
 * @param frontMatter Is given by a host that has taken it out of the source.
 */
export const prepareDocument = (
  root: Root,
  rendering: Rendering,
  options: DocumentOptions,
  frontMatter?: DocumentInfo["frontMatter"],
): MaybeAsync<void> => runSteps(stepsOf(root, rendering, options, frontMatter));

// The pass before the ordinary, synchronous rendering. It leaves all that it finds on the tree.

import type { CodeInfo, Problem, Root } from "@yume-dsl/markdown-next";
import { frontMatterOf, invalidOptions } from "@yume-dsl/markdown-next/internal";
import type { Writer } from "@yume-dsl/rich-text/elements";
import { isRecord } from "@yume-dsl/rich-text/internal";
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
import { includeFiles, type IncludeHost } from "./include";
import { loadTags } from "./load";
import { type MaybeAsync, runSteps, type Steps } from "./maybe-async";

type Answer = string | undefined | PromiseLike<string | undefined>;

/**
 * The options of `renderDocument`. They include the options of `renderMarkdown`, but here
 * `highlight` and `typeset` may be async.
 */
export interface DocumentOptions extends Omit<MarkdownOptions, keyof Hooks> {
  /**
   * Returns the HTML of a whole code block, or `undefined` to render the block as usual. The
   * function may be async. Default: none.
   */
  highlight?: (code: string, lang: string, info: CodeInfo) => Answer;
  /**
   * Returns the HTML of a formula, or `undefined` to render the formula as usual. The function may
   * be async. Default: none.
   */
  typeset?: (tex: string, display: boolean, info: Pick<CodeInfo, "pending">) => Answer;
  /**
   * The path of the document. The paths of includes are relative to this path. The file itself is
   * not read. Default: none.
   */
  file?: string;
  /**
   * Reads an included file. Each tag's `load` also receives this function. Without this option, no
   * file is read. Default: none.
   */
  readFile?: TagLoad["readFile"];
  /** Values for the tag `var`. A value in the front matter takes precedence. Default: none. */
  variables?: Readonly<Record<string, unknown>>;
}

/** What a host that has parsed the document tells the pass. */
export interface DocumentHost extends IncludeHost {
  /** Is given if the host has taken it out of the source. */
  frontMatter?: DocumentInfo["frontMatter"];
}

/** Throws a `TypeError` that names the wrong option, if there is one. */
export function resolveDocumentOptions(options: DocumentOptions): Rendering {
  if (!isRecord(options)) throw invalidOptions("pass an object");
  const { file, readFile, variables = {}, ...others } = options;
  if (!isRecord(variables)) throw invalidOptions("variables must be an object");
  if (typeof (file ?? "") !== "string") throw invalidOptions("file must be a string");
  if (readFile !== undefined && typeof readFile !== "function")
    throw invalidOptions("readFile must be a function");
  return resolveMarkdownOptions(others as MarkdownOptions);
}

function readFrontMatter(root: Root, problems: Problem[]): DocumentInfo["frontMatter"] {
  const source = frontMatterOf(root);
  try {
    return source ? parseFrontMatter(source) : {};
  } catch (error) {
    const [reason] = (error as Error).message.split("\n", 1);
    const position = root.children[0].position as Problem["position"];
    problems.push({
      code: "INVALID_FRONT_MATTER",
      message: `Invalid front matter: ${reason}.`,
      position,
    });
    return {};
  }
}

/** Only a writer that takes markup has the hooks asked. */
const NO_OUTPUT: Writer = { open() {}, close() {}, leaf() {}, text() {}, html() {} };

function* stepsOf(
  root: Root,
  rendering: Rendering,
  { file, readFile, variables, highlight, typeset }: DocumentOptions,
  host: DocumentHost,
): Steps<Problem[]> {
  const invalid: Problem[] = [];
  const frontMatter = host.frontMatter ?? readFrontMatter(root, invalid);
  const document: DocumentInfo = { frontMatter, headings: [], ...(file !== undefined && { file }) };
  const { idPrefix } = rendering.elements;
  root.data = { ...root.data, document, ...(idPrefix !== undefined && { idPrefix }) };
  const scope = scopeFor(rendering, root);
  const shared = { frontMatter, file, ...(readFile && { readFile }) };
  const problems = invalid.concat(
    yield* includeFiles(root, rendering, scope, shared, host),
    yield* loadTags(root, rendering, scope, shared, variables),
  );
  if (problems.length > 0) {
    const all = problems.concat(root.data.problems ?? []);
    root.data.problems = all.sort((a, b) => a.position.start.offset - b.position.start.offset);
  }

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
  return problems;
}

/**
 * Gives the problems that it has added to those of the parser, and a promise only if a `load`,
 * `readFile` or a hook does.
 */
export const prepareDocument = (
  root: Root,
  rendering: Rendering,
  options: DocumentOptions,
  host: DocumentHost = {},
): MaybeAsync<Problem[]> => runSteps(stepsOf(root, rendering, options, host));

// Runs the pass of `renderDocument` on a tree of the host's.

import type { Problem, Root, YumeTag } from "@yume-dsl/markdown-next";
import { visit } from "@yume-dsl/markdown-next/internal";
import { type DocumentHost, isStandardTag, prepareDocument } from "@yume-dsl/render/internal";
import { hasFiles, readerFor } from "@yume-dsl/render/internal/files";
import type { Transformer } from "unified";
import type { Language } from "./language";
import { marked } from "./reshape/from-output";
import { type AnyNode, NO_PART } from "./reshape/nodes";

export type File = Parameters<Transformer>[1];

type FrontMatter = DocumentHost["frontMatter"];

/** The standard tags ask nothing about their document, and most documents have no others. */
function needsPass(tree: Root, { tags, options }: Language): boolean {
  let needs = Boolean(options.highlight ?? options.typeset);
  visit(tree as AnyNode, (node) => {
    const tag = node.type === "yumeTag" && !node.data?.origin && tags[(node as YumeTag).name];
    needs ||= Boolean(tag && (tag.load || !isStandardTag(tag)));
  });
  return needs;
}

/** Astro and Docusaurus parse it themselves. */
function frontMatterOf({ data }: File): FrontMatter {
  const { astro, frontMatter } = data as {
    astro?: { frontmatter?: FrontMatter };
    frontMatter?: FrontMatter;
  };
  return astro?.frontmatter ?? frontMatter;
}

function encloserFor(tree: AnyNode): (tag: AnyNode, nodes: AnyNode[]) => AnyNode[] {
  // A module of MDX may declare a name once, and two of its files may well import the same.
  const scripts = new Map<string | undefined, AnyNode>();
  function isNew(node: AnyNode): boolean {
    if (node.type !== "mdxjsEsm") return true;
    if (!scripts.has(node.value)) scripts.set(node.value, node);
    return scripts.get(node.value) === node;
  }
  tree.children!.forEach(isNew);
  // With these markers, `remark-stringify` writes the include again, and not its file.
  return (tag, nodes) => marked({ node: tag, holder: NO_PART }, nodes.filter(isNew));
}

/** Gives the problems that it finds, as a promise only if the document needs something async. */
export function prepare(
  tree: Root,
  file: File,
  language: Language,
  parse: DocumentHost["parse"],
): Problem[] | Promise<Problem[]> {
  if (tree.data?.document || !needsPass(tree, language)) return [];
  const { options, rendering } = language;
  const path = options.file ?? file.path;
  // A text that is no file, such as a comment in react-markdown, reads none.
  const readFile = options.readFile ?? (path && hasFiles() ? readerFor(path, file.cwd) : undefined);
  const host = {
    frontMatter: frontMatterOf(file),
    parse,
    enclose: encloserFor(tree as AnyNode),
  } as DocumentHost;
  return prepareDocument(tree, rendering, { ...options, file: path, readFile }, host);
}

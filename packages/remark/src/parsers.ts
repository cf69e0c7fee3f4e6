// The two ways to a tree: our parser alone, or the host's with our tags hidden from it.

import type { MarkdownTreeNode, Problem, Root } from "@yume-dsl/markdown-next";
import {
  allChildrenOf,
  frontMatterOf,
  noIndentedCode,
  treeOf,
} from "@yume-dsl/markdown-next/internal";
import { parseBeside } from "@yume-dsl/render/internal/hosts";
import type { HostSyntax } from "./extensions";
import { createLanguage, type Language, type RemarkYumeOptions } from "./language";

export interface Parsed {
  tree: Root;
  problems: Problem[];
}

/** What a text is. Astro has taken the front matter from a page, so a `---` there is a thematic break. */
export type Kind = "page" | "astro" | "included";

export type Parser = (
  source: string,
  kind: Kind,
  host: { parse(text: string): Root; isAstro: boolean },
) => Parsed;

/** Makes the language for each kind of text when that is first needed. */
function byKind(optionsFor: (kind: Kind) => RemarkYumeOptions): (kind: Kind) => Language {
  const made: Partial<Record<Kind, Language>> = {};
  return (kind) => (made[kind] ??= createLanguage(optionsFor(kind)));
}

export function ownParser(language: Language): Parser {
  let forAstro: Language | undefined;
  return (source, kind) => {
    const { settings } =
      kind === "astro"
        ? (forAstro ??= createLanguage({ ...language.options, frontMatter: false }))
        : language;
    const tree = treeOf(source, settings);
    return { tree, problems: tree.data!.problems! };
  };
}

/** The directives of which a host makes callouts of its own, as it can spell them. */
const calloutsOf = (names: string): RegExp => new RegExp(`^:{3,}(?:${names})(?:[[{]|\\s*$)`);
const STARLIGHT_CALLOUT = calloutsOf("note|tip|caution|danger");
const DOCUSAURUS_CALLOUT = calloutsOf("note|tip|info|warning|caution|danger");

/** A host may have made these of a tag that has an error. */
const MAY_HOLD_ERRORS = /^(?:text|html|math|inlineMath|yume.*)$/;

/** Leaves out the problems in the host's own code, such as the imports, expressions and attributes of MDX. */
function outsideHostCode(problems: Problem[], tree: Root, length: number): Problem[] {
  if (problems.length === 0) return problems;
  const isCode = new Uint8Array(length);
  const all: MarkdownTreeNode[] = [tree];
  for (const node of all) {
    const { attributes } = node as { attributes?: unknown };
    for (const each of [...(Array.isArray(attributes) ? attributes : []), ...allChildrenOf(node)])
      all.push(each);
    const isLeaf = !("children" in node) && !MAY_HOLD_ERRORS.test(node.type);
    if (isLeaf && node.position)
      isCode.fill(1, node.position.start.offset, node.position.end.offset);
  }
  return problems.filter(({ position }) => !isCode[position.start.offset]);
}

export function parserBeside({ options }: Language, syntax: HostSyntax): Parser {
  // To find the tags, our parser must see code where the host does, and nothing of its own besides.
  const languageFor = byKind((kind) => ({
    ...options,
    alerts: false,
    ruby: false,
    html: syntax.html,
    math: syntax.math,
    frontMatter: kind === "included" || (kind === "page" && syntax.frontMatter),
    extensions: [...(options.extensions ?? []), ...(syntax.indentedCode ? [] : [noIndentedCode])],
  }));
  return function parse(source, kind, host) {
    const callout = host.isAstro ? STARLIGHT_CALLOUT : DOCUSAURUS_CALLOUT;
    const hides = (node: MarkdownTreeNode): boolean =>
      node.type === "yumeTag" &&
      !(
        syntax.directives &&
        node.spelling?.type === "directive" &&
        callout.test(node.spelling.opener)
      );
    const { settings, rendering } = languageFor(kind);
    const ours = treeOf(source, settings);
    if (kind === "included" && frontMatterOf(ours)) {
      // The host may not know front matter. Its lines stay, for the places in messages.
      const end = ours.children[0].position!.end.offset;
      return parse(source.slice(0, end).replace(/.+/g, "") + source.slice(end), kind, host);
    }
    const tree = parseBeside(source, ours, rendering.rules, { parse: host.parse, hides }) as Root;
    const isOurs = ({ code, position }: Problem): boolean =>
      !(
        syntax.directives &&
        source[position.start.offset] === ":" &&
        /^UN(?:KNOWN|EXPECTED)_/.test(code)
      );
    return {
      tree,
      problems: outsideHostCode(ours.data!.problems!.filter(isOurs), tree, source.length),
    };
  };
}

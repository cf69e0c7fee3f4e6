// Finds all that is shaped like a tag, whether or not the config knows its name.

import type { MarkdownTreeNode, Problem, Root, YumeTag } from "@yume-dsl/markdown-next";
import {
  noIndentedCode,
  resolveTreeOptions,
  type Settings,
  treeOf,
  visit,
} from "@yume-dsl/markdown-next/internal";
import type { ResolvedConfig } from "@yume-dsl/language-service";
import { defineTag, type TagDefinition } from "@yume-dsl/render";
import { contentOf, rangeOf } from "@yume-dsl/render/internal/hosts";
import { TAG_FORMS } from "@yume-dsl/rich-text";

/** Stands for a tag that is defined somewhere else, such as in a site's own config. */
export const UNKNOWN: TagDefinition = defineTag({ forms: TAG_FORMS, content: "markdown" });

/** How one document is read. */
export interface Language {
  settings: Settings;
  tags: ReadonlyMap<string, TagDefinition>;
}

/** The body of one unknown tag may hide another, until the first is known. */
const MOST_ROUNDS = 4;

function nameAt(source: string, { position }: Problem, { tags }: Settings): string | undefined {
  const directive = /:+[ \t]*([\w-]+)/y;
  directive.lastIndex = position.start.offset;
  return tags!.finder.nameAt(source, position.start.offset) ?? directive.exec(source)?.[1];
}

/** Gives the tree of a source, in a language that has a tag for each of its unknown names. */
export function readDocument(
  source: string,
  { treeOptions }: ResolvedConfig,
  isMdx: boolean,
): { language: Language; tree: Root } {
  const tags = new Map(Object.entries(treeOptions.tags));
  const extensions = [...(treeOptions.extensions ?? []), ...(isMdx ? [noIndentedCode] : [])];
  for (let round = 1; ; round++) {
    const options = { ...treeOptions, extensions, tags: Object.fromEntries(tags) };
    const settings = resolveTreeOptions({ ...options, unclosed: "text", unknownTags: "text" });
    const tree = treeOf(source, settings);
    const unknown = tree.data!.problems!.flatMap((problem) =>
      problem.code === "UNKNOWN_TAG" ? (nameAt(source, problem, settings) ?? []) : [],
    );
    if (unknown.length === 0 || round === MOST_ROUNDS)
      return { language: { settings, tags }, tree };
    for (const name of unknown) tags.set(name, UNKNOWN);
  }
}

/** A tag with one of these problems is text, so nothing would keep Prettier from damaging it. */
const BREAKS_TAG =
  /_NOT_CLOSED$|^(?:BLOCK_MISPLACED|FORM_NOT_ACCEPTED|REQUIRED_ATTRIBUTE|INVALID_OPENER)$/;

/** The first tag that has an error, outside the content that is shown as it was written. */
export function findBrokenTag(
  source: string,
  tree: Root,
  { tags, settings }: Language,
): Problem | undefined {
  // The name of an unknown tag may also be that of a function, in a formula.
  const broken = tree.data!.problems!.filter(
    (problem) =>
      BREAKS_TAG.test(problem.code) &&
      !(
        problem.code === "INLINE_NOT_CLOSED" &&
        tags.get(nameAt(source, problem, settings)!) === UNKNOWN
      ),
  );
  if (broken.length === 0) return undefined;
  const isKept = new Uint8Array(source.length);
  visit<MarkdownTreeNode>(tree, (node) => {
    if (node.type === "yumeTag" && !contentOf(node as YumeTag, tags))
      isKept.fill(1, ...rangeOf(node));
  });
  return broken.find(({ position }) => !isKept[position.start.offset]);
}

/**
 * An unknown tag with a short name is a formula to our parser. Prettier keeps one as it is, unless it
 * has a pipe in a table's row, or a line break.
 */
export function isTagLikeFormula(
  node: MarkdownTreeNode,
  source: string,
  { settings }: Language,
): boolean {
  if ((node.type !== "math" && node.type !== "inlineMath") || !/[|\n]/.test(node.value))
    return false;
  const { finder } = settings.tags!;
  const { tagPrefix, tagOpen, endTag } = finder.syntax;
  const text = source.slice(...rangeOf(node));
  const name = finder.nameAt(text, 0) ?? "";
  return name.length > 1 && text.startsWith(tagPrefix + name + tagOpen) && text.endsWith(endTag);
}

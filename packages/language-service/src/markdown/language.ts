import type { Root, YumeArgument, YumeBody, YumeTag } from "@yume-dsl/markdown-next";
import {
  type NamedHead,
  resolveTreeOptions,
  type Settings,
  treeOf,
} from "@yume-dsl/markdown-next/internal";
import { divideArguments, showsContentAsWritten, type TagSet } from "@yume-dsl/render";
import {
  createTagFinder,
  escapableIn,
  escapeRegex,
  type SyntaxConfig,
  type TagFinder,
  type TagForm,
  type TextPlace,
} from "@yume-dsl/rich-text";
import { isSlotName } from "@yume-dsl/rich-text/internal";
import type { ResolvedConfig } from "../config/resolved";
import { startOf } from "../ranges";

export type Part = YumeArgument | YumeBody;

/** The part of a tag that is its content. The others are params, which are plain text. */
export function contentOf({ name, form, children }: YumeTag, tags: TagSet): Part | undefined {
  return form === "inline"
    ? divideArguments(tags[name], form, () => children).content
    : children.at(-1);
}

/** Whether a part of a tag is read as Markdown: it is the content, or a param that has a slot. */
export function isMarkdownPart(node: YumeTag, part: Part, tags: TagSet): boolean {
  const tag = tags[node.name];
  const { params, content } = divideArguments(tag, node.form, () => node.children);
  if (part.type === "yumeBody" || part === content) return true;
  return isSlotName(tag, tag.params![params.indexOf(part)]);
}

/** The arguments of a directive or an XML tag may stand in any order. */
export const partsInOrder = ({ spelling, children }: YumeTag): Part[] =>
  spelling && "opener" in spelling
    ? children.toSorted((a, b) => startOf(a) - startOf(b))
    : children;

/** What follows from a config for all its Markdown documents. */
export class Language {
  readonly settings: Settings;
  readonly syntax: SyntaxConfig;
  readonly finder: TagFinder;
  readonly tags: TagSet;
  /** Whether a comment is text in the tree, and no node. */
  readonly commentsAreText: boolean;
  /** Whether an extension may give a tag in another spelling. */
  readonly hasAddedSyntax: boolean;
  /** Matches the escapes and dividers of each place. */
  readonly marks: Record<Exclude<TextPlace, "raw">, RegExp>;
  private readonly asWritten = new Map<string, Partial<Record<TagForm, boolean>>>();

  constructor({ treeOptions }: ResolvedConfig) {
    // An author is told of a missing end, whatever a renderer makes of it.
    this.settings = resolveTreeOptions({ ...treeOptions, unclosed: "text" });
    this.tags = treeOptions.tags;
    this.commentsAreText = this.settings.flags.html === false;
    this.hasAddedSyntax = this.settings.features.some(
      ({ openers, spelling }) => openers ?? spelling,
    );
    const syntax = (this.syntax = this.settings.tags!.finder.syntax);
    this.finder = createTagFinder({ syntax });
    const marksOf = (place: TextPlace, ...others: string[]): RegExp => {
      const escapes = escapableIn(place, syntax).map((token) => syntax.escapeChar + token);
      return new RegExp([...escapes, ...others].map(escapeRegex).join("|"), "g");
    };
    this.marks = {
      root: marksOf("root"),
      block: marksOf("block"),
      args: marksOf("args", syntax.tagDivider),
    };
  }

  parseTree(text: string): Root {
    return treeOf(text, this.settings);
  }

  /** Whether a tag may be written as a directive, or as XML. */
  spells(type: NamedHead["type"], name: string): boolean {
    return this.settings.features.some(
      ({ spelling }) => spelling?.type === type && spelling.takes(name),
    );
  }

  /** The part of a tag that is shown as it was written. What looks like a tag in it is code. */
  codeIn(tag: YumeTag): Part | undefined {
    let byForm = this.asWritten.get(tag.name);
    if (!byForm) this.asWritten.set(tag.name, (byForm = {}));
    byForm[tag.form] ??= this.showsAsWritten(tag);
    return byForm[tag.form] ? contentOf(tag, this.tags) : undefined;
  }

  private showsAsWritten({ name, form }: YumeTag): boolean {
    try {
      return showsContentAsWritten(this.tags[name], form);
    } catch {
      // A definition may refuse params that no author wrote.
      return false;
    }
  }
}

const languages = new WeakMap<ResolvedConfig, Language>();

export function languageOf(config: ResolvedConfig): Language {
  if (!languages.has(config)) languages.set(config, new Language(config));
  return languages.get(config)!;
}

// The drafts of an mdast tree. The parser's builder gives them the elements of `renderMarkdown`.

import type { MarkdownTreeNode, Root, WriteOptions, YumeTag } from "@yume-dsl/markdown-next";
import { createBuilder } from "@yume-dsl/markdown-next/internal";
import type { Attributes } from "@yume-dsl/rich-text/elements";
import { isInertElement } from "../../html/element-rules";
import { type Highlight, type Replacer, SLOT_ELEMENT } from "../../html/walk";
import type { Rendering } from "../../markdown/renderer";
import { writeWrittenTag } from "../../markdown/written-tags";
import type { TagUse } from "../../tags/definition";
import type { Scope } from "../../tags/scope";
import { componentDraft, type Draft, elementDraft, textDraft } from "../draft";
import { sameFields } from "../same-fields";
import {
  draftOfElement,
  draftsOfWritten,
  inertOf,
  replacementOf,
  type Replacements,
} from "./author-elements";
import { RecentAnswers } from "./recent-answers";

/** An element may give several drafts, as one does that is shown as text. */
type Built = Draft | readonly Draft[];

export type DraftsOfTree = (root: Root, inGroups: boolean) => readonly Draft[];

/** No element's name begins with it. */
const COMPONENT_MARK = "@";

const NONE: Replacements = {};

const flat = (built: Built[]): Draft[] =>
  built.some(Array.isArray) ? built.flat() : (built as Draft[]);

/** A block may hold thousands of elements, so it is searched once for them all. */
const endTags = new WeakMap<object, Set<string>>();

function endTagsOf(html: { value: string }): Set<string> {
  const names = endTags.get(html) ?? new Set(html.value.toLowerCase().match(/(?<=<\/)[a-z\d-]+/g));
  endTags.set(html, names);
  return names;
}

/** For a pending `code` tag. The builder does the same for a fence. */
const orPlain =
  (highlight: Highlight): Highlight =>
  (...given) => {
    try {
      return highlight(...given);
    } catch {
      return undefined;
    }
  };

export function createDrafting(
  { settings, elements: writing, rules, startHeadingIds }: Rendering,
  scope: Scope,
  components: Replacements,
  elements: Replacements,
): DraftsOfTree {
  const uses = new WeakMap<MarkdownTreeNode, TagUse>();
  const childNames = new Set([...rules.tags.values()].flatMap(({ childTags = [] }) => childTags));
  const highlights = new RecentAnswers(writing.highlight);
  const formulae = new RecentAnswers(writing.typeset);

  const finishedRules = { ...rules, highlight: highlights.hook };
  const pendingRules = { ...rules, highlight: highlights.hook && orPlain(highlights.hook) };

  const writeTag: WriteOptions["writeTag"] = (written, writer, inLink, node) => {
    const isPending = node?.data?.pending === true;
    const replacer: Replacer = {
      replaces: () => true,
      open({ token }, use) {
        token.id = `md-${node!.position?.start.offset ?? 0}`;
        if (isPending) token.pending = true;
        uses.set(node!, use);
        writer.open(COMPONENT_MARK + token.type);
        return COMPONENT_MARK + token.type;
      },
    };
    if (childNames.has(written.name)) {
      // The next tree may have the same node under another parent, or at another index.
      const { identity } = written;
      const membership = scope.membershipOf(identity);
      written.dependOn!(() => sameFields(scope.membershipOf(identity), membership, 3));
    }
    const isReplaced = node && replacementOf(components, written.name);
    writeWrittenTag(written.name, written, isPending ? pendingRules : finishedRules, {
      writer,
      scope,
      inLink,
      replacer: isReplaced ? replacer : undefined,
    });
  };

  function draftOfComponent(name: string, children: Draft[], node: YumeTag): Draft {
    const isBlock = node.form !== "inline" || rules.tags.get(node.name)?.display === "block";
    return { ...componentDraft(components[node.name], uses.get(node)!, children), name, isBlock };
  }

  function element(
    name: string,
    attributes: Attributes | undefined,
    built: Built[] | null,
    node: MarkdownTreeNode,
  ): Built {
    const children = built && flat(built);
    if (name.startsWith(COMPONENT_MARK)) return draftOfComponent(name, children!, node as YumeTag);
    if (name === SLOT_ELEMENT) return elementDraft(name, attributes, children);
    if (node.type === "html" && settings.flags.html === true) {
      const hasEndTag = endTagsOf(node).has(name.toLowerCase());
      const written = {
        name,
        attributes: attributes ?? {},
        children: children ?? [],
        hasEndTag,
        node,
      };
      return draftsOfWritten(written, { trusted: true, allowUrl: rules.allowUrl, elements });
    }
    // The HTML of a hook may have what a framework cannot make.
    if (!isInertElement(name)) return [];
    const replacements = node.type === "yumeTag" ? NONE : elements;
    const draft = draftOfElement(
      name,
      attributes && inertOf(attributes),
      children,
      node,
      replacements,
    );
    return node.type === "html" ? { ...draft, isUntrusted: true } : draft;
  }

  const build = createBuilder<Built>(settings, {
    ...writing,
    highlight: highlights.hook,
    typeset: formulae.hook,
    startHeadingIds,
    writeTag,
    text: textDraft,
    element,
    group: (children) => ({ ...elementDraft("#group", undefined, flat(children)), kind: "group" }),
  });

  return (root, inGroups) => {
    scope.rehearsed = undefined;
    highlights.startRound();
    formulae.startRound();
    return flat(build(root, { inGroups }));
  };
}

// Finds the nodes of which `remark-rehype` would make other elements than `renderMarkdown` does.

import { bareLanguageOf, codeInfoOf, visit } from "@yume-dsl/markdown-next/internal";
import type { YumeTag } from "@yume-dsl/markdown-next";
import { hooksOfTree, isCodeTag, scopeFor, writeInScope } from "@yume-dsl/render/internal";
import { divideArguments, isSafeMarkdownUrl } from "@yume-dsl/rich-text/elements";
import type { Code, Definition, LinkReference, Root } from "mdast";
import type { Language } from "../language";
import { addMeta, asFence, keptFence, withTitle } from "./code";
import {
  type ElementOutput,
  type Output,
  outputOfBlocks,
  outputOfInlines,
  releaseFields,
  slotOf,
  type Write,
} from "./elements";
import { marked, nodesOf, standingFor } from "./from-output";
import { nestElements } from "./nesting";
import { type AnyNode, holdsBlocks, NO_PART, type Origin } from "./nodes";
import { mendOpeningQuote } from "./quotes";
import { keepShortRows } from "./tables";

const PLACES = {
  link: { element: "a", attribute: "href" },
  image: { element: "img", attribute: "src" },
};

/** What is known of the host. */
export interface Host {
  /** Whether its parser has made the tree. Its nodes then change only where an option asks for that. */
  isBeside: boolean;
  isAstro: boolean;
  /** Whether its elements become those of React or the like, and not HTML. */
  makesJsx: boolean;
}

/** Where some siblings stand. */
interface Place {
  areBlocks: boolean;
  inLink: boolean;
}

const isBlank = ({ type, value }: AnyNode): boolean => type === "text" && value!.trim() === "";

/** The renderer is given the content too, for `text()`, `items` and the tags in a param. */
const withSlot = (holder: AnyNode, index: number): AnyNode => {
  const { children = [] } = holder;
  if (children.length === 0) return holder;
  const slot = {
    ...slotOf(index),
    position: children.length === 1 ? children[0].position : undefined,
    standsFor: children,
  };
  return { ...holder, children: [holder.type === "yumeArgument" ? { ...slot, children } : slot] };
};

/** The reshaping of one tree. */
class Reshaping {
  private readonly definitions = new Map<string, Definition>();
  private readonly headings: AnyNode[] = [];

  private readonly write: Write;
  private hasSafeHtml = false;

  constructor(
    private readonly language: Language,
    private readonly host: Host,
    root: Root,
  ) {
    const { rendering } = language;
    const scope = scopeFor(rendering, root);
    const extra = { ...hooksOfTree.get(root), nestsLater: true };
    this.write = (part, writer) => writeInScope(part, writer, rendering, scope, extra);
  }

  run(root: AnyNode): void {
    const { definitions, headings } = this;
    visit(root, (node) => {
      if (node.type === "heading") headings.push(node);
      if (node.type !== "definition") return;
      const definition = node as Definition;
      if (!definitions.has(definition.identifier))
        definitions.set(definition.identifier, definition);
    });
    const hasIds =
      this.language.options.headingIds || headings.some((node) => "explicitId" in node);
    if (hasIds) this.giveHeadingsIds();
    root.children = this.childrenOf(root, false);
    if (this.hasSafeHtml) nestElements(root);
  }

  private giveHeadingsIds(): void {
    const { headings, definitions } = this;
    outputOfBlocks(headings, this.write, [...definitions.values()])
      .filter((output) => output.type === "element" && /^h[1-6]$/.test(output.tagName))
      .forEach((output, index) => {
        const { id } = (output as ElementOutput).properties;
        const heading = headings[index];
        if (id && heading)
          heading.data = { ...heading.data, hProperties: { id, ...heading.data?.hProperties } };
      });
  }

  private childrenOf(parent: AnyNode, inLink: boolean): AnyNode[] {
    const { children = [] } = parent;
    const place = { areBlocks: holdsBlocks(parent), inLink };
    if (
      this.language.settings.flags.html === "safe" &&
      children.some(({ type }) => type === "html")
    ) {
      return this.withSafeHtml(children, place);
    }
    // The box of a task and the links back from a footnote stand in a paragraph.
    const isTask =
      parent.type === "listItem" && typeof (parent as { checked?: boolean }).checked === "boolean";
    const kept = isTask ? children[0] : parent.type === "footnoteDefinition" && children.at(-1);
    return children.flatMap((child) =>
      child !== kept && this.holdsOnlyBlockTags(child)
        ? this.lifted(child, inLink)
        : this.reshaped(child, place),
    );
  }

  private reshaped(node: AnyNode, place: Place): AnyNode | AnyNode[] {
    if (node.type === "text" || node.data?.origin) return node;
    if (node.type === "code") return this.code(node as Code, place);
    if (this.isFence(node)) {
      const fence = asFence(node as YumeTag);
      return this.host.isBeside ? fence : this.code(fence as Code, place);
    }
    if (this.differs(node, place)) return this.replaced(node, place);
    const isLink = node.type === "link" || node.type === "linkReference";
    if (node.children) node.children = this.childrenOf(node, place.inLink || isLink);
    if (node.type === "table") keepShortRows(node);
    return node;
  }

  private differs(node: AnyNode, { inLink }: Place): boolean {
    switch (node.type) {
      case "yumeTag":
        return true;
      case "ruby":
      case "math":
      case "inlineMath":
        return !this.host.isBeside || this.language.options.typeset !== undefined;
      case "blockquote":
        return "alert" in node;
      case "html":
        return this.language.settings.flags.html !== true;
      case "link":
      case "linkReference":
        return inLink || this.isRefused(node, "link");
      case "image":
      case "imageReference":
        return this.isRefused(node, "image");
      case "definition":
        return this.isRefused(node, "link") && this.isRefused(node, "image");
      default:
        return false;
    }
  }

  private isRefused(node: AnyNode, use: keyof typeof PLACES): boolean {
    const { options, settings } = this.language;
    // Either option says that the input is untrusted.
    if (this.host.isBeside && !options.allowUrl && settings.flags.html === true) return false;
    const url = node.url ?? this.definitionsOf(node)[0]?.url;
    const { allowUrl = isSafeMarkdownUrl } = options;
    return url !== undefined && !allowUrl(url, PLACES[use]);
  }

  private definitionsOf(node: AnyNode): Definition[] {
    const definition =
      "referenceType" in node && this.definitions.get((node as LinkReference).identifier);
    return definition ? [definition] : [];
  }

  private outputOf(nodes: AnyNode[], { areBlocks }: Place): Output[] {
    const definitions = nodes.flatMap((node) => this.definitionsOf(node));
    const output = (areBlocks ? outputOfBlocks : outputOfInlines)(nodes, this.write, definitions);
    if (this.host.makesJsx) output.forEach(releaseFields);
    return output;
  }

  private replaced(node: AnyNode, place: Place): AnyNode[] {
    const isTag = node.type === "yumeTag";
    const holders = isTag ? node.children! : [node];
    const slotted = holders.map(withSlot);
    const title = node.titleChildren?.length && { type: "paragraph", children: node.titleChildren };
    if (title) slotted[0] = { ...slotted[0], titleChildren: [slotOf(1)] };
    const output = this.outputOf(isTag ? [{ ...node, children: slotted }] : slotted, place);
    if (this.isRawCode(node)) addMeta(output, node as YumeTag);
    const origin: Origin = { node: isTag ? { ...node, children: [...holders] } : node };
    const fill = (index: number, inLink: boolean): AnyNode[] => {
      // The title of an alert is written back from its source.
      if (title && index === 1)
        return marked(
          { node: title, holder: "self", part: index },
          this.childrenOf({ ...title }, inLink),
        );
      const emptied = { ...holders[index], children: [] };
      if (isTag) origin.node.children![index] = emptied;
      else origin.node = emptied;
      if (index > 0) mendOpeningQuote(holders[index]);
      const content = this.childrenOf(holders[index], inLink);
      if (!isTag || !this.isParam(node as YumeTag, index)) {
        origin.holder = isTag ? index : "self";
        return content;
      }
      origin.holder ??= NO_PART;
      return marked({ node: emptied, holder: "self", part: index }, content);
    };
    const nodes = nodesOf(output, fill, place.inLink);
    return standingFor(origin, nodes);
  }

  private isParam({ name, form, children }: YumeTag, index: number): boolean {
    const tag = this.language.tags[name];
    const part = children[index];
    return (
      !!tag &&
      part.type === "yumeArgument" &&
      divideArguments(tag, form, () => children).params.includes(part)
    );
  }

  private isRawCode(node: AnyNode): boolean {
    const { type, form, name } = node as YumeTag;
    return type === "yumeTag" && form === "raw" && isCodeTag(this.language.tags[name]);
  }

  private get showsTitles(): boolean {
    return this.language.settings.features.some(({ name }) => name === "fenceTitles");
  }

  /** Whether a tag goes to the host as a fence. Astro's highlighter drops a `pre`, and the title on it. */
  private isFence(node: AnyNode): boolean {
    const { isBeside, isAstro } = this.host;
    return (
      this.isRawCode(node) &&
      !this.language.options.highlight &&
      (isBeside || (isAstro && this.showsTitles))
    );
  }

  /** A fence stays a `code` node, for the host's highlighter, unless a hook gives its HTML. */
  private code(node: Code, place: Place): AnyNode | AnyNode[] {
    const { highlight, typeset, fenceLanguage } = this.language.options;
    const { isBeside } = this.host;
    const lang = node.lang ?? "";
    if (!(highlight ?? fenceLanguage ?? (typeset && lang === "math"))) {
      const title = this.showsTitles ? codeInfoOf(node).title : undefined;
      if (isBeside) return withTitle(node, title);
      if (!title && bareLanguageOf(lang) === lang) return node;
    }
    const output = this.outputOf([node], place);
    return (
      keptFence(node, output, !isBeside) ??
      standingFor(
        { node },
        nodesOf(output, () => [], false),
      )
    );
  }

  private holdsOnlyBlockTags({ type, children }: AnyNode): boolean {
    if (type !== "paragraph" || children!.length === 0) return false;
    const { tags, settings } = this.language;
    const isComment = ({ type, value }: AnyNode): boolean =>
      type === "html" && settings.flags.html !== true && value!.startsWith("<!--");
    const isBlock = (node: AnyNode): boolean =>
      node.type === "yumeTag" ? tags[(node as YumeTag).name]?.display === "block" : isComment(node);
    return (
      isBlock(children![0]) &&
      children!.every((each) => isBlock(each) || isBlank(each) || each.type === "break")
    );
  }

  /** Gives what stands for a paragraph that gets no `p`. */
  private lifted(paragraph: AnyNode, inLink: boolean): AnyNode[] {
    const { children = [] } = paragraph;
    const nodes = children.flatMap((node) =>
      node.type === "break" || isBlank(node)
        ? marked({ node })
        : this.reshaped(node, { areBlocks: false, inLink }),
    );
    // An inline tag among blocks is known to be a paragraph.
    const isOneTag = children.length === 1 && (children[0] as YumeTag).form === "inline";
    return isOneTag
      ? nodes
      : marked({ node: { ...paragraph, children: [] }, holder: "self" }, nodes);
  }

  /** An element may begin in one `html` node and end in another, so siblings are rendered together. */
  private withSafeHtml(siblings: AnyNode[], place: Place): AnyNode[] {
    this.hasSafeHtml = true;
    const slotted = siblings.flatMap((node, index) =>
      node.type === "html" ? [slotOf(index), node] : slotOf(index),
    );
    const fill = (index: number, inLink: boolean): AnyNode[] => {
      const node = siblings[index];
      if (node.type === "html") return marked({ node });
      return this.childrenOf(
        { type: place.areBlocks ? "root" : "paragraph", children: [node] },
        inLink,
      );
    };
    return nodesOf(this.outputOf(slotted, place), fill, place.inLink, true);
  }
}

/** Changes a tree so that `remark-rehype` gives the elements of `renderMarkdown`. */
export const reshape = (root: Root, language: Language, host: Host): void =>
  new Reshaping(language, host, root).run(root as AnyNode);

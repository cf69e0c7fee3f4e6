import { WordsWriter } from "@yume-dsl/rich-text/elements";
import type { Heading } from "mdast";
import { Spacing } from "../block/tape";
import { writeCodeBlock } from "./code";
import { writeElement, writeInlines } from "./inlines";
import {
  closeLine,
  endLine,
  type Lead,
  type Node,
  type NodeOf,
  nodeTypeOf,
  openLine,
  type Output,
  outputTo,
} from "./output";
import { allowsUrl, targetSource } from "./urls";

type AnyBlock = Exclude<Node, string>;

const isBlank = (node: Node, output: Output): boolean =>
  typeof node === "string"
    ? node.trim() === ""
    : node.type === "text"
      ? node.value.trim() === ""
      : node.type === "html" && !isShown(node, output);

const isBlockTag = (node: Node, { rules }: Output): boolean =>
  typeof node !== "string" &&
  node.type === "yumeTag" &&
  rules.settings.tags?.shapes.get(node.name)?.display === "block";

/** The tags of a paragraph that holds nothing but tags which stand on lines of their own. */
function loneTagsOf({ children }: NodeOf<"paragraph">, output: Output): Node[] | undefined {
  const [first] = children;
  if (typeof first !== "object" || (first.type !== "yumeTag" && first.type !== "html"))
    return undefined;
  const nodes: Node[] = children;
  const isBreak = (node: Node): boolean => typeof node !== "string" && node.type === "break";
  const shown = nodes.filter((node) => !isBlank(node, output) && !isBreak(node));
  return shown.every((node) => isBlockTag(node, output)) ? shown : undefined;
}

function isShown(node: AnyBlock, output: Output): boolean {
  if (node.type !== "definition") return !nodeTypeOf(node, output)?.isHidden?.(node as never);
  return !allowsUrl(node.url, "a", output.rules) && !allowsUrl(node.url, "img", output.rules);
}

function hasParagraphsInARow(blocks: Node[], output: Output): boolean {
  let followsParagraph = false;
  for (const node of blocks as AnyBlock[]) {
    if (node.type === "paragraph" && followsParagraph) return true;
    if (isShown(node, output)) followsParagraph = node.type === "paragraph";
  }
  return false;
}

/** Writes the children of a blockquote or item, which the default dialect gives few paragraphs. */
export function writeContent(
  children: Iterable<Node>,
  isTight: boolean,
  output: Output,
  lead?: Lead,
): void {
  if (!output.rules.settings.dialect.sparseParagraphs) {
    return writeBlocks(children, output, { isBare: isTight, lead });
  }
  const blocks = [...children];
  const isBare = blocks.length < 2 || !hasParagraphsInARow(blocks, output);
  writeBlocks(blocks, output, { isBare, lead });
}

function writeList(list: NodeOf<"list">, output: Output): void {
  const { writer, rules, tracker } = output;
  const isLean = "spacing" in list;
  const isLoose = isLean
    ? (list.spacing & Spacing.Loose) !== 0
    : list.spread || list.children.some((item) => item.spread);
  const first = isLean ? list.number : list.ordered ? (list.start ?? 1) : null;
  const name = first === null ? "ul" : "ol";
  openLine(name, output, first !== null && first !== 1 ? { start: String(first) } : undefined);
  const items = list.children as Iterable<NodeOf<"listItem">>;
  for (const item of tracker?.unseen(items, `${isLoose} ${output.inLink}`) ?? items) {
    if (!item) continue;
    writer.open("li");
    writeContent(item.children, !isLoose, output, rules.settings.leadOf?.(item));
    writer.close("li");
    endLine(output);
  }
  closeLine(name, output);
}

const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"];

function plainTextOf(inlines: Node[], { rules, document, inLink }: Output): string {
  if (inlines.length === 1 && typeof inlines[0] === "string") return inlines[0];
  const writer = new WordsWriter(false);
  const output = outputTo(writer, rules, { document, inLink, isRehearsal: true });
  writeInlines(inlines, output);
  output.guard?.closeAll();
  return writer.words;
}

function writeHeading(node: NodeOf<"heading">, output: Output): void {
  const { depth, explicitId, children } = node;
  const { headingId, onHeading } = output.rules;
  const given = explicitId ?? (node as Heading).data?.yumeId;
  const text = onHeading || (headingId && given === undefined) ? plainTextOf(children, output) : "";
  // An id that is given is announced too, so that no later heading gets the same.
  const made = headingId?.(given ?? text);
  const id = given ?? made;
  onHeading?.(node as Heading, text, id);
  // A tree from elsewhere may have anything for a level, and it becomes part of a name.
  const level = Math.min(6, Math.max(1, Math.trunc(Number(depth)) || 1));
  writeElement(HEADINGS[level - 1], id ? { id } : undefined, children, output);
}

function writeBlock(node: AnyBlock, output: Output): void {
  const own = nodeTypeOf(node, output);
  if (own?.writeBlock && own.writeBlock(node as never, output) !== false) return;
  switch (node.type) {
    case "heading":
      return writeHeading(node, output);
    case "thematicBreak":
      return output.writer.leaf("hr");
    case "code":
      return writeCodeBlock(node, output);
    case "definition": {
      const text = `[${node.label ?? node.identifier}]: ${targetSource(node)}`;
      return writeElement("p", undefined, [text], output);
    }
    case "blockquote":
      openLine("blockquote", output);
      writeContent(node.children, false, output);
      return closeLine("blockquote", output);
    case "list":
      return writeList(node, output);
    case "yumeTag":
      return output.rules.writeTag(node, output);
    default:
      if ("children" in node && !("url" in node)) writeBlocks(node.children!, output);
      else writeInlines([node], output);
  }
}

interface BlocksOptions {
  /** Whether paragraphs go without their `p`. */
  isBare?: boolean;
  /** Whether the first block goes on the line that is open. */
  continuesLine?: boolean;
  lead?: Lead;
  /** Writes what belongs at the end of the last paragraph. It needs the blocks as an array. */
  writeEnd?: () => void;
}

function writeParagraph(node: NodeOf<"paragraph">, output: Output, options: BlocksOptions): void {
  const { writer } = output;
  const { isBare, continuesLine, lead, writeEnd } = options;
  const lone = lead || writeEnd ? undefined : loneTagsOf(node, output);
  if (lone?.length === 0) return;
  if (!isBare && !continuesLine) endLine(output);
  if (!isBare && !lone) writer.open("p");
  if (lead) writer.leaf(lead.name, lead.attributes);
  if (lead) writer.text(" ");
  writeInlines(lone ?? node.children, output);
  if (writeEnd) writer.text(" ");
  writeEnd?.();
  if (!isBare && !lone) writer.close("p");
  if (!isBare) endLine(output);
}

export function writeBlocks(
  nodes: Iterable<Node>,
  output: Output,
  options: BlocksOptions = {},
): void {
  const { isBare } = options;
  const { writer, tracker, inLink } = output;
  let { continuesLine, lead, writeEnd } = options;
  const last = writeEnd && (nodes as AnyBlock[]).findLast((node) => isShown(node, output));
  const blocks = nodes as Iterable<AnyBlock>;
  const unseen = tracker?.unseen(blocks, writeEnd ? undefined : `${isBare} ${lead?.key} ${inLink}`);
  let isFirst = true;
  for (const node of unseen ?? blocks) {
    if (node?.type === "paragraph") {
      const own = node === last ? writeEnd : undefined;
      writeParagraph(node, output, { isBare, continuesLine, lead, writeEnd: own });
      if (own) writeEnd = undefined;
    } else if (node) {
      if (!isShown(node, output)) {
        // A comment may be all that keeps the text of two bare paragraphs apart.
        if (isBare && node.type === "html" && !isFirst) writer.text("\n");
        continue;
      }
      if (lead) writer.leaf(lead.name, lead.attributes);
      if (!continuesLine) endLine(output);
      writeBlock(node, output);
      endLine(output);
    }
    continuesLine = lead = undefined;
    isFirst = false;
  }
  if (lead) writer.leaf(lead.name, lead.attributes);
  writeEnd?.();
}

import { WordsWriter } from "@yume-dsl/rich-text/elements";
import { allowsAddress, spellTarget } from "./addresses";
import { isHidden, writeHtml } from "./author-html";
import { writeCodeBlock, writeFormula } from "./code";
import { writeElement, writeInlines } from "./inlines";
import {
  closeLine,
  endLine,
  guarded,
  type Node,
  type NodeOf,
  openLine,
  type Output,
} from "./output";
import { writeTable } from "./table";

type Block = Exclude<Node, string>;

const ALERT_TITLES = new Map(
  ["Note", "Tip", "Important", "Warning", "Caution"].map((title) => [title.toLowerCase(), title]),
);

const isBlank = (node: Node, output: Output): boolean =>
  typeof node === "string"
    ? node.trim() === ""
    : node.type === "text"
      ? node.value.trim() === ""
      : node.type === "html" && isHidden(node.value, output);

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

function isShown(node: Block, output: Output): boolean {
  switch (node.type) {
    case "definition":
      return (
        !allowsAddress(node.url, "a", output.rules) && !allowsAddress(node.url, "img", output.rules)
      );
    case "html":
      return !isHidden(node.value, output);
    default:
      return node.type !== "footnoteDefinition" && node.type !== "yaml" && node.type !== "toml";
  }
}

function hasParagraphsInARow(blocks: Node[], output: Output): boolean {
  let followsParagraph = false;
  for (const node of blocks as Block[]) {
    if (node.type === "paragraph" && followsParagraph) return true;
    if (isShown(node, output)) followsParagraph = node.type === "paragraph";
  }
  return false;
}

/** Writes the children of a quotation or item, which the default dialect gives few paragraphs. */
function writeContent(
  children: Iterable<Node>,
  isTight: boolean,
  output: Output,
  checked?: boolean,
): void {
  if (!output.rules.settings.dialect.sparseParagraphs) {
    return writeBlocks(children, output, { isBare: isTight, checked });
  }
  const blocks = [...children];
  const isBare = blocks.length < 2 || !hasParagraphsInARow(blocks, output);
  writeBlocks(blocks, output, { isBare, checked });
}

function writeBox(checked: boolean | undefined, { writer }: Output): void {
  if (checked === undefined) return;
  writer.leaf("input", { ...(checked && { checked: "" }), disabled: "", type: "checkbox" });
}

function writeItem(
  { checked, children }: NodeOf<"listItem">,
  isTight: boolean,
  output: Output,
): void {
  const { writer } = output;
  writer.open("li");
  writeContent(children, isTight, output, typeof checked === "boolean" ? checked : undefined);
  writer.close("li");
  endLine(output);
}

function writeList(list: NodeOf<"list">, output: Output): void {
  const isLean = "isLoose" in list;
  const isLoose = isLean ? list.isLoose : list.spread || list.children.some((item) => item.spread);
  const first = (isLean ? list.number : list.start) ?? 1;
  const name = list.ordered ? "ol" : "ul";
  openLine(name, output, list.ordered && first !== 1 ? { start: String(first) } : undefined);
  const items = list.children as Iterable<NodeOf<"listItem">>;
  for (const item of output.tracker?.unseen(items, `${isLoose} ${output.inLink}`) ?? items) {
    if (item) writeItem(item, !isLoose, output);
  }
  closeLine(name, output);
}

function writeQuotation({ alert, title, children }: NodeOf<"blockquote">, output: Output): void {
  const standardTitle = alert && ALERT_TITLES.get(alert);
  const name = standardTitle ? "div" : "blockquote";
  if (standardTitle) {
    output.writer.open(name, { class: `yume-callout yume-${alert}`, role: "note" });
    writeElement("div", { class: "yume-title" }, [title || standardTitle], output);
  } else openLine(name, output);
  writeContent(children, false, output);
  closeLine(name, output);
}

const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"];

function wordsOf(inlines: Node[], { rules, document, inLink, keepsLines }: Output): string {
  if (inlines.length === 1 && typeof inlines[0] === "string") return inlines[0];
  const words = new WordsWriter(false);
  const writer = guarded(words, rules);
  writeInlines(inlines, {
    writer,
    rules,
    document,
    footnotes: undefined,
    inLink,
    keepsLines,
    tracker: undefined,
  });
  return words.words;
}

function writeHeading({ depth, children }: NodeOf<"heading">, output: Output): void {
  const id = output.rules.headingId?.(wordsOf(children, output));
  // A tree from elsewhere may have anything for a level, and it becomes part of a name.
  const level = Math.min(6, Math.max(1, Math.trunc(Number(depth)) || 1));
  writeElement(HEADINGS[level - 1], id ? { id } : undefined, children, output);
}

function writeBlock(node: Block, output: Output): void {
  switch (node.type) {
    case "heading":
      return writeHeading(node, output);
    case "thematicBreak":
      return output.writer.leaf("hr");
    case "code":
      return writeCodeBlock(node, output);
    case "math":
      return writeFormula(node.value, true, output);
    case "html":
      return writeHtml(node.value, false, output);
    case "definition": {
      const text = `[${node.label ?? node.identifier}]: ${spellTarget(node)}`;
      return writeElement("p", undefined, [text], output);
    }
    case "blockquote":
      return writeQuotation(node, output);
    case "list":
      return writeList(node, output);
    case "table":
      return writeTable(node, output);
    case "yumeTag":
    case "marker":
      return output.rules.writeTag(node, output);
    default:
      if ("children" in node && !("url" in node)) writeBlocks(node.children, output);
      else writeInlines([node], output);
  }
}

export interface BlocksOptions {
  /** Whether paragraphs go without their `p`. */
  isBare?: boolean;
  /** Whether the first block goes on the line that is open. */
  continuesLine?: boolean;
  /** For the box of a task, which goes at the start of the first paragraph, or else before the blocks. */
  checked?: boolean;
  /** Writes what belongs at the end of the last paragraph. It needs the blocks as an array. */
  writeEnd?: () => void;
}

function writeParagraph(node: NodeOf<"paragraph">, output: Output, options: BlocksOptions): void {
  const { writer } = output;
  const { isBare, continuesLine, checked, writeEnd } = options;
  const lone = checked !== undefined || writeEnd ? undefined : loneTagsOf(node, output);
  if (lone?.length === 0) return;
  if (!isBare && !continuesLine) endLine(output);
  if (!isBare && !lone) writer.open("p");
  writeBox(checked, output);
  if (checked !== undefined) writer.text(" ");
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
  const { tracker, inLink } = output;
  let { continuesLine, checked, writeEnd } = options;
  const last = writeEnd && (nodes as Block[]).findLast((node) => isShown(node, output));
  const blocks = nodes as Iterable<Block>;
  const unseen = tracker?.unseen(blocks, writeEnd ? undefined : `${isBare} ${checked} ${inLink}`);
  let isFirst = true;
  for (const node of unseen ?? blocks) {
    if (node?.type === "paragraph") {
      const own = node === last ? writeEnd : undefined;
      writeParagraph(node, output, { isBare, continuesLine, checked, writeEnd: own });
      if (own) writeEnd = undefined;
    } else if (node) {
      if (!isShown(node, output)) {
        // A comment may be all that keeps the words of two bare paragraphs apart.
        if (isBare && node.type === "html" && !isFirst) output.writer.text("\n");
        continue;
      }
      writeBox(checked, output);
      if (!continuesLine) endLine(output);
      writeBlock(node, output);
      endLine(output);
    }
    continuesLine = checked = undefined;
    isFirst = false;
  }
  writeBox(checked, output);
  writeEnd?.();
}

import type { Alignment, Block, Inline, ListItem } from "../tree";
import { writeElement, writeInlineHtml, writeInlines } from "./inlines";
import type { Output } from "./output";
import { filterTags } from "./raw-html";
import type { Attributes } from "./writer";

type BlockOf<Type> = Extract<Block, { type: Type }>;

function endLine<T>({ writer, dialect }: Output<T>): void {
  if (dialect.lineFeedsBetweenBlocks) writer.endLine();
}

/** Starts an element whose tags have lines of their own. */
function openLine<T>(tag: string, output: Output<T>, attributes?: Attributes): void {
  output.writer.open(tag, attributes);
  endLine(output);
}

function closeLine<T>(tag: string, output: Output<T>): void {
  endLine(output);
  output.writer.close(tag);
  endLine(output);
}

const hasParagraphsInARow = (blocks: Block[]): boolean =>
  blocks.some((block, at) => block.type === "paragraph" && blocks[at + 1]?.type === "paragraph");

function isBlockTag<T>(inlines: Inline[], { options }: Output<T>): boolean {
  const [only] = inlines;
  if (inlines.length !== 1 || typeof only === "string" || only.type !== "plugin") return false;
  return options.plugins.get(only.name)?.tag?.display === "block";
}

// It is given as raw HTML because GFM writes it, unlike its other void elements, with no slash.
const checkbox = (checked: boolean): string =>
  `<input ${checked ? 'checked="" ' : ""}disabled="" type="checkbox">`;

function writeItem<T>({ checked, children }: ListItem, tight: boolean, output: Output<T>): void {
  const bare = output.dialect.sparseParagraphs ? !hasParagraphsInARow(children) : tight;
  let blocks = children;
  output.writer.open("li");
  if (checked !== undefined) {
    const [first, ...rest] = children;
    if (first?.type === "paragraph") {
      const box: Inline = { type: "inlineHtml", html: checkbox(checked) };
      blocks = [{ type: "paragraph", children: [box, " ", ...first.children] }, ...rest];
    } else {
      writeInlineHtml(checkbox(checked), output);
    }
  }
  writeBlocks(blocks, output, bare);
  output.writer.close("li");
  endLine(output);
}

function writeList<T>({ start, tight, items }: BlockOf<"list">, output: Output<T>): void {
  const tag = start === undefined ? "ul" : "ol";
  openLine(tag, output, start === undefined || start === 1 ? undefined : { start: String(start) });
  for (const item of items) writeItem(item, tight, output);
  closeLine(tag, output);
}

function writeCode<T>({ language, text }: BlockOf<"codeBlock">, output: Output<T>): void {
  const { writer } = output;
  const { compactCode } = output.dialect;
  writer.open("pre", language && compactCode ? { "data-language": language } : undefined);
  writer.open("code", language && !compactCode ? { class: `language-${language}` } : undefined);
  writer.text(compactCode ? text.slice(0, -1) : text);
  writer.close("code");
  writer.close("pre");
}

function writeRows<T>(
  section: "thead" | "tbody",
  rows: Inline[][][],
  alignments: Alignment[],
  output: Output<T>,
): void {
  if (rows.length === 0) return;
  if (output.dialect.tableSections) openLine(section, output);
  for (const cells of rows) {
    openLine("tr", output);
    cells.forEach((cell, column) => {
      const align = alignments[column];
      writeElement(section === "thead" ? "th" : "td", align && { align }, cell, output);
      endLine(output);
    });
    closeLine("tr", output);
  }
  if (output.dialect.tableSections) closeLine(section, output);
}

function writeBlock<T>(block: Block, output: Output<T>): void {
  const { writer, dialect } = output;
  switch (block.type) {
    case "paragraph":
      if (isBlockTag(block.children, output)) return writeInlines(block.children, output);
      return writeElement("p", undefined, block.children, output);
    case "heading":
      return writeElement(`h${block.level}`, undefined, block.children, output);
    case "rule":
      return writer.leaf("hr");
    case "codeBlock":
      return writeCode(block, output);
    case "htmlBlock":
      return writer.html(filterTags(block.html, dialect));
    case "quotation": {
      const bare = dialect.sparseParagraphs && !hasParagraphsInARow(block.children);
      openLine("blockquote", output);
      writeBlocks(block.children, output, bare);
      return closeLine("blockquote", output);
    }
    case "list":
      return writeList(block, output);
    case "table":
      openLine("table", output);
      writeRows("thead", [block.head], block.alignments, output);
      writeRows("tbody", block.rows, block.alignments, output);
      return closeLine("table", output);
    case "plugin":
      return output.writePlugin(block, output);
  }
}

/** @param bare Whether paragraphs go without their `p`. */
export function writeBlocks<T>(blocks: Block[], output: Output<T>, bare = false): void {
  for (const block of blocks) {
    if (bare && block.type === "paragraph") {
      writeInlines(block.children, output);
    } else {
      endLine(output);
      writeBlock(block, output);
      endLine(output);
    }
  }
}

// Asks the renderer for the elements of single nodes, so that there is no second mapping. Content is
// kept out of it: in its place the renderer is given a slot, a text that no document can hold.

import { createMarkdownRenderer } from "@yume-dsl/render/internal/markdown";
import type { MarkdownRenderer } from "@yume-dsl/render/markdown";
import { type Attributes, TreeWriter, type Writer } from "@yume-dsl/rich-text/elements";
import type { Element, Properties, Text } from "hast";
import type { Root } from "mdast";
import { find, html as htmlSchema } from "property-information";
import type { AnyNode } from "./nodes";

export interface Slot {
  type: "slot";
  index: number;
}

export type ElementOutput = Omit<Element, "children"> & { children: Output[] };

export type Output = Text | Slot | ElementOutput;

/** Writes some nodes as a part of their document. */
export type Write = (root: Root, writer: Writer) => void;

/** The reader replaces every NUL. */
const SLOT_MARK = "\0";

export const slotOf = (index: number): AnyNode => ({ type: "text", value: SLOT_MARK + index });

function propertiesOf(attributes: Attributes = {}): Properties {
  const properties: Properties = {};
  for (const [name, value] of Object.entries(attributes)) {
    const { property, boolean, spaceSeparated } = find(htmlSchema, name);
    if (value === true || (boolean && value === "")) properties[property] = boolean || "";
    else properties[property] = spaceSeparated ? value.split(/\s+/).filter(Boolean) : value;
  }
  return properties;
}

class ElementWriter extends TreeWriter<Output> {
  constructor() {
    super(
      (value) => ({ type: "text", value }),
      (tagName, attributes, children) => ({
        type: "element",
        tagName,
        properties: propertiesOf(attributes),
        children: children ?? [],
      }),
    );
  }

  override text(text: string): void {
    if (text.startsWith(SLOT_MARK)) this.add({ type: "slot", index: Number(text.slice(1)) });
    else super.text(text);
  }
}

let htmlReader: MarkdownRenderer | undefined;

/** Takes the HTML of `highlight` and `typeset` too. As elements, it needs no `rehype-raw`. */
class HookedWriter extends ElementWriter {
  html(value: string): void {
    const writer = new ElementWriter();
    htmlReader ??= createMarkdownRenderer({ html: true });
    htmlReader.write({ type: "root", children: [{ type: "html", value }] }, writer);
    for (const output of writer.finish()) this.add(output);
  }
}

/** @param definitions Those that the nodes refer to. */
export function outputOfBlocks(
  nodes: AnyNode[],
  write: Write,
  definitions: AnyNode[] = [],
): Output[] {
  // In a footnote that nothing refers to, even a refused definition is not shown.
  const unshown = { type: "footnoteDefinition", identifier: SLOT_MARK, children: definitions };
  const writer = new HookedWriter();
  write({ type: "root", children: [...nodes, unshown] } as Root, writer);
  return writer.finish();
}

export function outputOfInlines(nodes: AnyNode[], write: Write, definitions?: AnyNode[]): Output[] {
  // With a text in it, a paragraph always has its element.
  const paragraph = { type: "paragraph", children: [{ type: "text", value: "" }, ...nodes] };
  const [first, ...rest] = outputOfBlocks([paragraph], write, definitions);
  return [...(first as ElementOutput).children, ...rest];
}

/** React would keep an `input` at its `checked` and `value`, whatever the reader does. */
export function releaseFields(output: Output): void {
  if (output.type !== "element") return;
  output.children.forEach(releaseFields);
  if (output.tagName !== "input" || output.properties.disabled) return;
  const { checked, value, ...others } = output.properties;
  output.properties = { ...others, defaultChecked: checked, defaultValue: value };
}

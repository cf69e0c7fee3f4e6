import type { Attributes } from "@yume-dsl/rich-text/elements";
import { writeCodeElement } from "./code";
import { insideLink, type Node, type NodeOf, nodeTypeOf, type Output } from "./output";
import { allowsUrl, encodeUrl, targetSource } from "./urls";

type Linking = NodeOf<"link" | "image" | "linkReference" | "imageReference">;

export function writeElement(
  name: string,
  attributes: Attributes | undefined,
  children: Iterable<Node>,
  output: Output,
): void {
  output.writer.open(name, attributes);
  writeInlines(children, output);
  output.writer.close(name);
}

/** The brackets that a link which shows its own URL was written in, if it is one. */
function bracketsOf(link: NodeOf<"link">): [string, string] | undefined {
  if ("isBare" in link) {
    const isAutolink = link.end - link.contentEnd === 1;
    return link.isBare ? ["", ""] : isAutolink ? ["<", ">"] : undefined;
  }
  const [outer, inner] = [link, link.children[0]].map((node) => node?.position?.end.offset ?? NaN);
  if (link.children.length !== 1) return undefined;
  return outer === inner ? ["", ""] : outer - inner === 1 ? ["<", ">"] : undefined;
}

function endOf(node: Linking): string {
  if ("url" in node) return `](${targetSource(node)})`;
  const { referenceType, label, identifier } = node;
  return referenceType === "shortcut"
    ? "]"
    : `][${referenceType === "full" ? (label ?? identifier) : ""}]`;
}

/** Shows a link or image that leads nowhere, or somewhere that is refused, as it was written. */
function writeAsText(node: Linking, output: Output): void {
  const { writer } = output;
  if (node.type === "image" || node.type === "imageReference") {
    return writer.text(`![${node.alt ?? ""}${endOf(node)}`);
  }
  const [before, after] = (node.type === "link" && bracketsOf(node)) || ["[", endOf(node)];
  writer.text(before);
  writeInlines(node.children, output);
  writer.text(after);
}

function writeLinking(node: Linking, output: Output): void {
  const target = "url" in node ? node : output.document.definition(node.identifier);
  const isImage = node.type === "image" || node.type === "imageReference";
  if (!target || !allowsUrl(target.url, isImage ? "img" : "a", output.rules)) {
    return writeAsText(node, output);
  }
  if (!isImage && output.inLink) return writeInlines(node.children, output);
  const url = encodeUrl(target.url);
  const attributes: Record<string, string> = isImage
    ? { src: url, alt: node.alt ?? "" }
    : { href: url };
  if (target.title) attributes.title = target.title;
  if (isImage) output.writer.leaf("img", attributes);
  else writeElement("a", attributes, node.children, insideLink(output));
}

function writeInline(node: Exclude<Node, string>, output: Output): void {
  const { writer } = output;
  switch (node.type) {
    case "text":
    case "divider":
      return writer.text(node.value);
    case "break":
      writer.leaf("br");
      if (!output.rules.settings.dialect.noLineFeedAfterBreak) writer.text("\n");
      return;
    case "inlineCode": {
      const { value } = node;
      return writeCodeElement(value.includes("\n") ? value.replaceAll("\n", " ") : value, writer);
    }
    case "emphasis":
      return writeElement("em", undefined, node.children, output);
    case "strong":
      return writeElement("strong", undefined, node.children, output);
    case "link":
    case "image":
    case "linkReference":
    case "imageReference":
      return writeLinking(node, output);
    case "yumeTag":
      return output.rules.writeTag(node, output);
  }
  const own = nodeTypeOf(node, output);
  if (own?.writeInline) own.writeInline(node as never, output);
  // Someone else's node, in a tree that a plugin has been at, keeps its text.
  else if ("children" in node) writeInlines(node.children!, output);
  else if ("value" in node) writer.text(node.value!);
}

export function writeInlines(inlines: Iterable<Node>, output: Output): void {
  const { writer, tracker } = output;
  for (const inline of inlines) {
    if (typeof inline === "string") writer.text(inline);
    else {
      tracker?.enter(inline);
      writeInline(inline, output);
      tracker?.leave();
    }
  }
}

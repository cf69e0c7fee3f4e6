import type { Inline } from "../tree";
import type { Output } from "./output";
import { filterTags, tidyEmptyElement } from "./raw-html";
import type { Attributes } from "./writer";

const ELEMENTS = { emphasis: "em", strong: "strong", strike: "del" };

/** The words of some inlines, for the `alt` of an image. */
function plainText(inlines: Inline[]): string {
  let text = "";
  for (const inline of inlines) {
    if (typeof inline === "string") text += inline;
    else if ("children" in inline) text += plainText(inline.children);
    else if ("text" in inline) text += inline.text;
    else if (inline.type === "inlineHtml") text += inline.html;
    else if (inline.type !== "plugin") text += "\n";
    else if (inline.form === "inline") text += plainText(inline.content as Inline[]);
    else text += inline.form === "marker" ? inline.args : inline.source;
  }
  return text;
}

const withTitle = (attributes: Attributes, title: string | undefined): Attributes =>
  title ? { ...attributes, title } : attributes;

/** Writes one raw tag that stands in a line. */
export function writeInlineHtml<T>(html: string, { writer, dialect }: Output<T>): void {
  writer.html(filterTags(dialect.tidiesEmptyElements ? tidyEmptyElement(html) : html, dialect));
}

export function writeElement<T>(
  tag: string,
  attributes: Attributes | undefined,
  children: Inline[],
  output: Output<T>,
): void {
  output.writer.open(tag, attributes);
  writeInlines(children, output);
  output.writer.close(tag);
}

function writeBreak<T>(isHard: boolean, { writer, dialect, keepsLines }: Output<T>): void {
  const breaksEveryLine = dialect.breaksEveryLine && !keepsLines;
  if (isHard || breaksEveryLine) writer.leaf("br");
  if (!breaksEveryLine) writer.text("\n");
}

function writeInline<T>(inline: Exclude<Inline, string>, output: Output<T>): void {
  const { writer } = output;
  switch (inline.type) {
    case "softBreak":
    case "hardBreak":
      return writeBreak(inline.type === "hardBreak", output);
    case "code":
      writer.open("code");
      writer.text(inline.text);
      return writer.close("code");
    case "emphasis":
    case "strong":
    case "strike":
      return writeElement(ELEMENTS[inline.type], undefined, inline.children, output);
    case "link": {
      if (output.inLink) return writeInlines(inline.children, output);
      const attributes = withTitle({ href: inline.url }, inline.title);
      return writeElement("a", attributes, inline.children, { ...output, inLink: true });
    }
    case "image": {
      const attributes = { src: inline.url, alt: plainText(inline.children) };
      return writer.leaf("img", withTitle(attributes, inline.title));
    }
    case "inlineHtml":
      return writeInlineHtml(inline.html, output);
    case "ruby":
      writer.open("ruby");
      writeInlines(inline.children, output);
      writeElement("rt", undefined, [inline.reading], output);
      return writer.close("ruby");
    case "divider":
      return writer.text(inline.text);
    case "plugin":
      return output.writePlugin(inline, output);
  }
}

export function writeInlines<T>(inlines: Inline[], output: Output<T>): void {
  for (const inline of inlines) {
    if (typeof inline === "string") output.writer.text(inline);
    else writeInline(inline, output);
  }
}

import type { Inline, Tag } from "../core/nodes";

function textOfTag({ form, spelling, children, arguments: { inlines } }: Tag): string {
  if (spelling?.type === "pattern") return spelling.source;
  const body = children.at(-1);
  return form !== "inline" && body?.type === "yumeBody" ? (body.value ?? "") : plainText(inlines);
}

/** The plain text of some inlines, for the `alt` of an image. */
export function plainText(inlines: Inline[]): string {
  let text = "";
  for (const inline of inlines) {
    if (typeof inline === "string") text += inline;
    else if (inline.type === "yumeTag") text += textOfTag(inline);
    else if (inline.type === "break") text += "\n";
    else if ("alt" in inline) text += inline.alt;
    else if ("children" in inline) text += plainText(inline.children!);
    else text += inline.type === "inlineCode" ? inline.value.replaceAll("\n", " ") : inline.value;
  }
  return text;
}

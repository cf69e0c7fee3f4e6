import type { Output } from "./output";
import { filterTags, isComment, tidyEmptyElement } from "./raw-html";
import { RawHtmlWriter } from "./raw-html-writer";

/** Whether an `html` node gives no output at all. */
export function isHidden(html: string, { rules }: Output): boolean {
  const mode = rules.settings.html;
  return (mode === "minimal" || mode === "safe") && isComment(html.trim());
}

/** Writes an `html` node. A tree may have any, whatever mode it is then written in. */
export function writeHtml(html: string, isInline: boolean, output: Output): void {
  const { writer } = output;
  const { dialect, html: mode } = output.rules.settings;
  if (mode === true || mode === "safe") {
    const tidy = isInline && dialect.tidiesEmptyElements ? tidyEmptyElement(html) : html;
    if (writer instanceof RawHtmlWriter)
      writer.raw(mode === true ? filterTags(tidy, dialect) : html);
    else writer.html!(filterTags(tidy, dialect));
  } else if (mode === "minimal" && /^<br\s*\/?>$/i.test(html)) writer.leaf("br");
  else if (!isHidden(html, output)) {
    if (!isInline) writer.open("p");
    writer.text(html);
    if (!isInline) writer.close("p");
  }
}

// Text is made from elements, not from nodes, because only a tag's `render` knows that it has a
// title to show or stands on lines of its own.

import { type Attributes, isBlockElement, type Writer } from "@yume-dsl/rich-text/elements";

/** An open element. */
interface Scope {
  /** What each line in it begins with. */
  indent: string;
  /** What ends it. */
  after: string;
  isHidden: boolean;
  /** In a list, the marker of its next item. */
  nextMarker?: () => string;
  /** In a row, how many cells have begun. */
  cells: number;
  /** A row stays on one line. */
  isInCell: boolean;
  isFootnotes: boolean;
}

const hasClass = ({ class: classes }: Attributes, name: string): boolean =>
  typeof classes === "string" && classes.split(" ").includes(name);

const startsLine = (name: string): boolean => name === "tr" || isBlockElement(name);

const isLaidOut = (name: string): boolean => startsLine(name) || /^t(?:[dh]|head|body)$/.test(name);

/** The marks that stand for an element's looks. */
function marksOf(name: string, attributes: Attributes): [before: string, after: string] {
  if (name === "rt") return ["(", ")"];
  if (hasClass(attributes, "yume-code") && attributes["data-title"]) {
    return [`${attributes["data-title"]}\n`, ""];
  }
  if ("data-footnote-ref" in attributes) return ["[", "]"];
  if (hasClass(attributes, "math-inline")) return ["$", "$"];
  return hasClass(attributes, "math-display") ? ["$$", "$$"] : ["", ""];
}

function markersOf(name: string, { start }: Attributes, isFootnotes: boolean): Scope["nextMarker"] {
  if (name !== "ol") return name === "ul" ? () => "- " : undefined;
  let number = typeof start === "string" && /^-?\d{1,9}$/.test(start) ? Number(start) : 1;
  return () => (isFootnotes ? `[${number++}] ` : `${number++}. `);
}

/** Writes what a browser would show, line by line. */
export class TextWriter implements Writer {
  private readonly scopes: Scope[] = [
    { indent: "", after: "", isHidden: false, cells: 0, isInCell: false, isFootnotes: false },
  ];
  private place: "lineStart" | "afterMarker" | "inLine" = "lineStart";
  private needsNewLine = false;
  /** Markdown and raw HTML put a line feed after some tags for layout. */
  private skipsLineFeed = false;
  /** Is dropped if only a link back to a footnote's reference follows it. */
  private heldSpace = "";

  constructor(private readonly add: (text: string) => void) {}

  private get scope(): Scope {
    return this.scopes[this.scopes.length - 1];
  }

  open(written: string, attributes: Attributes = {}): void {
    const name = written.toLowerCase();
    const outer = this.scope;
    const isBackLink = "data-footnote-backref" in attributes;
    if (isBackLink) this.heldSpace = "";
    const [before, after] = marksOf(name, attributes);
    const marker = name === "li" ? (outer.nextMarker?.() ?? "") : "";
    if (startsLine(name)) this.needsNewLine = this.place === "inLine";
    const isCell = name === "td" || name === "th";
    if (isCell && outer.cells++ > 0) this.write("\t");
    this.write(marker + before);
    if (marker) this.place = "afterMarker";
    this.skipsLineFeed = name !== "pre" && isLaidOut(name);
    this.scopes.push({
      indent: outer.indent + " ".repeat(marker.length),
      after,
      isHidden:
        outer.isHidden ||
        isBackLink ||
        /^(?:rp|script|style)$/.test(name) ||
        (outer.isFootnotes && name === "h2"),
      nextMarker: markersOf(name, attributes, outer.isFootnotes),
      cells: 0,
      isInCell: isCell || outer.isInCell,
      isFootnotes: "data-footnotes" in attributes,
    });
  }

  close(written: string): void {
    const name = written.toLowerCase();
    this.write(this.scope.after);
    this.scopes.pop();
    if (name === "li" && this.place === "afterMarker") this.place = "inLine";
    if (startsLine(name)) this.needsNewLine = this.place === "inLine";
    this.skipsLineFeed = isLaidOut(name);
  }

  leaf(written: string, attributes: Attributes = {}): void {
    const name = written.toLowerCase();
    if (name === "br") this.write(this.scope.isInCell ? " " : "\n");
    else if (name === "hr") this.needsNewLine = this.place === "inLine";
    else if (attributes.type === "checkbox") this.write("checked" in attributes ? "[x]" : "[ ]");
    else if (name === "img" && typeof attributes.alt === "string") this.write(attributes.alt);
    this.skipsLineFeed = name === "br" || name === "hr";
  }

  text(text: string): void {
    const shown = this.skipsLineFeed ? text.replace(/^\n[ \t]*$|^\n/, "") : text;
    this.skipsLineFeed = false;
    if (shown === " " && this.heldSpace === "") this.heldSpace = shown;
    else this.write(shown);
  }

  private write(given: string): void {
    const { indent, isHidden } = this.scope;
    if (given === "" || isHidden) return;
    let text = this.needsNewLine ? `\n${given}` : this.heldSpace + given;
    if (indent !== "") {
      text = text.replace(/\n(?=[^\n])/g, `\n${indent}`);
      if (this.place === "lineStart" && text[0] !== "\n") text = indent + text;
    }
    this.add(text);
    this.place = text.endsWith("\n") ? "lineStart" : "inLine";
    this.needsNewLine = false;
    this.heldSpace = "";
  }
}

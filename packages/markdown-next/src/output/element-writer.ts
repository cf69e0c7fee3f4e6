import { MAX_NESTING } from "../context";
import { isVoid, type HtmlOpenTag } from "../common/html-tags";
import type { ExportType } from "../types";
import { attributesOf, readHtml, type HtmlListener } from "./raw-html";
import { type Attributes, type Writer } from "./writer";

interface OpenElement<T> {
  tag: string;
  attributes: Attributes | undefined;
  parts: (T | string)[];
  /** For an element from raw HTML, its name in lower case. */
  rawName: string | undefined;
  /** Its end tag came while an element of ours was open in it, so it ends after that. */
  ended: boolean;
  /** How many elements from raw HTML are open, this one included. */
  rawDepth: number;
  /** In SVG the case of a name matters. */
  inSvg: boolean;
  /** The start tags in it that were too deep and became text, counted by name. */
  refused: Map<string, number> | undefined;
}

type Place = Pick<OpenElement<unknown>, "rawDepth" | "inSvg">;

const element = <T>(
  tag: string,
  attributes: Attributes | undefined,
  parent: Place,
  rawName?: string,
): OpenElement<T> => ({
  tag,
  attributes,
  parts: [],
  rawName,
  ended: false,
  rawDepth: parent.rawDepth + (rawName ? 1 : 0),
  inSvg: parent.inSvg || rawName === "svg",
  refused: undefined,
});

/** Builds elements from the inside out through an export type, those of raw HTML too. */
export class ElementWriter<T> implements Writer<T>, HtmlListener {
  private readonly ancestors: OpenElement<T>[] = [];
  private current: OpenElement<T>;
  /** Text is held back, so that the export type gets each run of it whole. */
  private heldText = "";
  private lineEnded = false;

  constructor(
    private readonly exportType: ExportType<T, unknown>,
    place: Place = { rawDepth: 0, inSvg: false },
  ) {
    this.current = element("", undefined, place);
  }

  open(tag: string, attributes?: Attributes, rawName?: string): void {
    this.releaseText();
    this.ancestors.push(this.current);
    this.current = element(tag, attributes, this.current, rawName);
  }

  close(): void {
    while (this.current.rawName) this.closeCurrent();
    this.closeCurrent();
    while (this.current.ended) this.closeCurrent();
  }

  leaf(tag: string, attributes?: Attributes): void {
    this.exported(this.exportType.mapper(tag, attributes)(null));
  }

  text(text: string): void {
    // The line feed between blocks matters only where it keeps two texts apart.
    this.heldText += this.lineEnded && this.heldText ? `\n${text}` : text;
    this.lineEnded = false;
  }

  html(html: string): void {
    readHtml(html, this);
  }

  exported(part: T | string): void {
    this.releaseText();
    this.current.parts.push(part);
  }

  endLine(): void {
    this.lineEnded = true;
  }

  branch(): Writer<T> {
    return new ElementWriter(this.exportType, this.current);
  }

  finish(): T {
    while (this.ancestors.length > 0) this.closeCurrent();
    this.releaseText();
    return this.exportType.join(this.current.parts);
  }

  startTag(tag: HtmlOpenTag, written: string): boolean {
    const { current } = this;
    const rawName = tag.name.toLowerCase();
    const isEmpty = tag.selfClosing || isVoid(rawName);
    if (!isEmpty && current.rawDepth >= MAX_NESTING) {
      current.refused ??= new Map();
      current.refused.set(rawName, (current.refused.get(rawName) ?? 0) + 1);
      this.text(written);
      return false;
    }
    const attributes = attributesOf(tag, current.inSvg || rawName === "svg");
    const name = current.inSvg ? tag.name : rawName;
    if (isEmpty) this.leaf(name, attributes);
    else this.open(name, attributes, rawName);
    return !isEmpty;
  }

  endTag(name: string, written: string): void {
    const rawName = name.toLowerCase();
    const { ancestors, current } = this;
    const refused = current.refused?.get(rawName);
    if (refused) {
      current.refused?.set(rawName, refused - 1);
      return this.text(written);
    }
    const at = (depth: number) => ancestors[depth] ?? current;
    let depth = ancestors.length;
    while (depth > 0 && (at(depth).rawName !== rawName || at(depth).ended)) depth--;
    if (depth === 0) return;
    for (; depth <= ancestors.length && at(depth).rawName; depth++) at(depth).ended = true;
    while (this.current.ended) this.closeCurrent();
  }

  private releaseText(): void {
    if (this.heldText === "") return;
    const { exportType, heldText } = this;
    this.current.parts.push(exportType.text ? exportType.text(heldText) : heldText);
    this.heldText = "";
  }

  private closeCurrent(): void {
    this.releaseText();
    const { tag, attributes, parts } = this.current;
    this.current = this.ancestors.pop()!;
    this.current.parts.push(this.exportType.mapper(tag, attributes)(this.exportType.join(parts)));
  }
}

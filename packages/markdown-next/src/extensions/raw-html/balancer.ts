import {
  allowListed,
  applyUrlPolicy,
  type Attributes,
  isVoidElement,
  type UrlPolicy,
  type Writer,
} from "@yume-dsl/rich-text/elements";
import { type Entities, MAX_NESTING } from "../../core/context";
import type { HtmlGuard } from "../../core/output/output";
import type { HtmlOpenTag } from "./html-tags";
import { impliesEnd } from "./nesting";
import type { NestingWriter } from "./nesting-writer";
import { attributesOf, type HtmlListener, isComment, readHtml } from "./tokenizer";

interface OpenElement {
  /** Missing for the place where this writer starts. */
  parent: OpenElement | undefined;
  /** Empty if its tags are left out. */
  name: string;
  /** For an element from raw HTML, its name in lower case. */
  rawName: string | undefined;
  /** Its end tag came while an element of ours was open in it, so it ends after that. */
  ended: boolean;
  /** How many elements from raw HTML are open, this one included. */
  rawDepth: number;
  /** In SVG the case of a name matters. */
  inSvg: boolean;
  inLink: boolean;
  /** The start tags in it that were too deep and became text, counted by name. */
  refused: Map<string, number> | undefined;
}

const element = (name: string, parent?: OpenElement, rawName?: string): OpenElement => ({
  parent,
  name,
  rawName,
  ended: false,
  rawDepth: (parent?.rawDepth ?? 0) + (rawName ? 1 : 0),
  inSvg: parent?.inSvg || rawName === "svg",
  inLink: parent?.inLink || name === "a",
  refused: undefined,
});

export class HtmlBalancer implements HtmlGuard, HtmlListener {
  readonly html: Writer["html"];
  hasReachedLimit = false;
  /** Is set if raw HTML goes through that. */
  nesting: NestingWriter | undefined = undefined;
  private current: OpenElement;

  /**
   * @param policy With it, only harmless elements, attributes and URLs pass.
   * @param outer The writer of the document, if this one has the content of a plugin in it.
   */
  constructor(
    private writer: Writer,
    readonly entities: Entities,
    private readonly policy?: UrlPolicy,
    outer?: HtmlBalancer,
  ) {
    this.html = writer.html?.bind(writer);
    this.current = element("", outer?.current);
    this.current.parent = undefined;
  }

  get surroundings(): string {
    let names = this.current.inLink ? "a" : "";
    for (let open = this.current; open.rawDepth > 0 && open.parent; open = open.parent) {
      names += ` ${open.rawName}${open.ended ? "/" : ""}`;
    }
    return names;
  }

  open(given: string, attributes?: Attributes, rawName?: string): void {
    // A link in a link shows only its text.
    const name = given === "a" && this.policy && this.current.inLink ? "" : given;
    if (name) this.writer.open(name, attributes);
    this.current = element(name, this.current, rawName);
  }

  close(): void {
    while (this.current.rawName) this.closeCurrent();
    this.closeCurrent();
    while (this.current.ended) this.closeCurrent();
  }

  leaf(name: string, attributes?: Attributes): void {
    this.writer.leaf(name, attributes);
  }

  text(text: string): void {
    this.writer.text(text);
  }

  endLine(): void {
    this.writer.endLine?.();
  }

  expectHtml(mayCome: boolean): void {
    const { nesting } = this;
    if (nesting) this.writer = mayCome || this.current.parent ? nesting : nesting.writer;
  }

  inTurn(write: () => void): void {
    if (this.nesting) this.nesting.inTurn(write);
    else write();
  }

  /** Adds the author's HTML, which need not be balanced. */
  raw(html: string): void {
    readHtml(html, this);
  }

  closeAll(): void {
    while (this.current.parent) this.closeCurrent();
  }

  startTag(tag: HtmlOpenTag, source: string): boolean {
    const rawName = tag.name.toLowerCase();
    while (impliesEnd(rawName, this.current.rawName)) this.closeCurrent();
    const { current, policy } = this;
    const isEmpty = tag.selfClosing || isVoidElement(rawName);
    if (!isEmpty && current.rawDepth >= MAX_NESTING) {
      this.hasReachedLimit = true;
      current.refused ??= new Map();
      current.refused.set(rawName, (current.refused.get(rawName) ?? 0) + 1);
      this.text(source);
      return false;
    }
    const attributes = attributesOf(tag, current.inSvg || rawName === "svg", this.entities);
    if (policy) return this.startHarmless(rawName, attributes ?? {}, isEmpty, source, policy);
    const name = current.inSvg ? tag.name : rawName;
    if (isEmpty) this.leaf(name, attributes);
    else this.open(name, attributes, rawName);
    return !isEmpty;
  }

  endTag(name: string, source: string): void {
    const rawName = name.toLowerCase();
    const { current } = this;
    const refused = current.refused?.get(rawName);
    if (refused) current.refused?.set(rawName, refused - 1);
    if (refused || (this.policy && !allowListed(rawName, {}))) return this.text(source);
    // The end tag ends the elements inside its own too, as far as the first of ours.
    let innermost: OpenElement | undefined = current;
    let target: OpenElement | undefined = current;
    for (; target && (target.rawName !== rawName || target.ended); target = target.parent) {
      if (!target.rawName) innermost = target.parent;
    }
    if (!target) return;
    for (; innermost !== target.parent; innermost = innermost!.parent) innermost!.ended = true;
    while (this.current.ended) this.closeCurrent();
  }

  unseen(source: string): void {
    if (this.policy && !isComment(source)) this.text(source);
  }

  private startHarmless(
    name: string,
    given: Attributes,
    isEmpty: boolean,
    source: string,
    policy: UrlPolicy,
  ): boolean {
    const listed = allowListed(name, given);
    const attributes = listed ? applyUrlPolicy(name, listed, policy) : source;
    if (typeof attributes === "string") {
      this.text(attributes);
      if (listed && !isEmpty) this.open("", undefined, name);
      return false;
    }
    const kept = Object.keys(attributes).length > 0 ? attributes : undefined;
    if (this.nesting) this.nesting.hasRawHtml = true;
    if (isVoidElement(name)) this.leaf(name, kept);
    else this.open(name, kept, name);
    // A browser would take `<div />` for a start tag.
    if (isEmpty && !isVoidElement(name)) this.closeCurrent();
    return !isEmpty;
  }

  private closeCurrent(): void {
    if (this.current.name) this.writer.close(this.current.name);
    this.current = this.current.parent!;
  }
}

/** Tells a writer the elements of some HTML that is trusted. Gives whether none was too deep for that. */
export function writeHtml(html: string, writer: Writer, entities: Entities): boolean {
  const balancer = new HtmlBalancer(writer, entities);
  balancer.raw(html);
  balancer.closeAll();
  return !balancer.hasReachedLimit;
}

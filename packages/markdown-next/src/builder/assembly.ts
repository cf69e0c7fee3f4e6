import { type Attributes, TreeWriter, type Writer } from "@yume-dsl/rich-text/elements";
import type { Nodes } from "mdast";
import { RawHtmlWriter } from "../output/raw-html-writer";
import { isPending } from "../tree/pending";
import type { BuildOptions } from "../types";

const LINE_END = Symbol("line end");

/** What a writer was told at one level, with each element built. */
export type Part<Built> = Built | string | typeof LINE_END;

/** An element that is open, or the top of the document. */
export interface Level<Built> {
  readonly outer: Level<Built> | undefined;
  readonly name: string;
  readonly attributes: Attributes | undefined;
  readonly node: Nodes;
  readonly parts: Part<Built>[];
  hasText: boolean;
  holdsBlocks: boolean;
  /** How many of its last parts are elements of its own node, as the footnotes are of the root. */
  tailLength: number;
}

/** Builds the elements of one tree, each with the node that it comes from. */
export class Assembly<Built extends object> implements Writer {
  level: Level<Built>;
  private readonly entered: { node: Nodes; level: Level<Built> | undefined }[];

  /** @param grouped Is given the children of whatever holds blocks. */
  constructor(
    root: Nodes,
    private readonly make: Pick<BuildOptions<Built>, "text" | "element">,
    private readonly grouped: (children: Built[]) => Built[],
  ) {
    this.level = {
      outer: undefined,
      name: "",
      attributes: undefined,
      node: root,
      parts: [],
      hasText: false,
      holdsBlocks: true,
      tailLength: 0,
    };
    this.entered = [{ node: root, level: undefined }];
  }

  /** Whether the node that is being written is pending. */
  get isPending(): boolean {
    return isPending(this.entered[this.entered.length - 1].node);
  }

  enter(node: Nodes): void {
    this.entered.push({ node, level: this.level });
  }

  leave(): void {
    this.entered.pop();
  }

  open(name: string, given?: Attributes): void {
    const { node, level } = this.entered[this.entered.length - 1];
    const attributes =
      level === this.level && isPending(node) ? { ...given, "data-pending": "" } : given;
    this.level = {
      outer: this.level,
      name,
      attributes,
      node,
      parts: [],
      hasText: false,
      holdsBlocks: false,
      tailLength: 0,
    };
  }

  close(): void {
    this.closeWith(this.finish());
  }

  leaf(name: string, attributes?: Attributes): void {
    this.open(name, attributes);
    this.closeWith(null);
  }

  text(text: string): void {
    this.level.parts.push(text);
    this.level.hasText = true;
    this.level.tailLength = 0;
  }

  addAll(parts: Part<Built>[], hasText: boolean): void {
    const own = this.level.parts;
    for (let index = 0; index < parts.length; index++) own.push(parts[index]);
    this.level.hasText ||= hasText;
    this.level.tailLength = 0;
  }

  endLine(): void {
    const { parts } = this.level;
    if (typeof parts[parts.length - 1] === "string") parts.push(LINE_END);
  }

  html(html: string): void {
    const reader = new RawHtmlWriter(this, undefined);
    reader.raw(html);
    reader.closeAll();
  }

  /** Gives the children of the level. */
  finish(): Built[] {
    const { parts, hasText, holdsBlocks, tailLength } = this.level;
    const children = hasText ? this.joinTexts(parts) : (parts as Built[]);
    if (!holdsBlocks) return children;
    if (tailLength === 0) return this.grouped(children);
    // New blocks would push these from one group into the next.
    return this.grouped(children.slice(0, -tailLength)).concat(children.slice(-tailLength));
  }

  private joinTexts(parts: Part<Built>[]): Built[] {
    const { text, element } = this.make;
    const { node } = this.level;
    const writer = new TreeWriter(text, (...made) => element(...made, node));
    for (const part of parts) {
      if (typeof part === "object") writer.add(part);
      else if (part === LINE_END) writer.endLine();
      else writer.text(part);
    }
    return writer.finish();
  }

  private closeWith(children: Built[] | null): void {
    const { outer, name, attributes, node } = this.level;
    this.level = outer!;
    this.level.parts.push(this.make.element(name, attributes, children, node));
    this.level.tailLength = node === this.level.node ? this.level.tailLength + 1 : 0;
  }
}

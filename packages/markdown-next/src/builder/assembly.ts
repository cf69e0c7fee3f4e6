import { type Attributes, TreeWriter, type Writer } from "@yume-dsl/rich-text/elements";
import type { Nodes } from "mdast";
import type { Entities } from "../core/context";
import { isPending } from "../core/pending";
import { writeHtml } from "../extensions/raw-html/balancer";
import type { BuildOptions } from "./types";

const LINE_END = Symbol("line end");

/** What a writer was told at one level, with each element built. */
export type AssembledPart<Built> = Built | string | typeof LINE_END;

/** An element that is open, or the top of the document. */
export interface AssembledElement<Built> {
  readonly outer: AssembledElement<Built> | undefined;
  readonly name: string;
  readonly attributes: Attributes | undefined;
  readonly node: Nodes;
  readonly parts: AssembledPart<Built>[];
  hasText: boolean;
  holdsBlocks: boolean;
  /** How many of its last parts are elements of its own node, as an appendix is of the root. */
  tailLength: number;
}

const startElement = <Built>(
  outer: AssembledElement<Built> | undefined,
  name: string,
  attributes: Attributes | undefined,
  node: Nodes,
): AssembledElement<Built> => ({
  outer,
  name,
  attributes,
  node,
  parts: [],
  hasText: false,
  holdsBlocks: false,
  tailLength: 0,
});

/** Builds the elements of one tree, each with the node that it comes from. */
export class Assembly<Built extends object> implements Writer {
  level: AssembledElement<Built>;
  private readonly entered: { node: Nodes; level: AssembledElement<Built> | undefined }[];

  /** @param grouped Is given the children of whatever holds blocks. */
  constructor(
    root: Nodes,
    private readonly entities: Entities,
    private readonly make: Pick<BuildOptions<Built>, "text" | "element">,
    private readonly grouped: (children: Built[]) => Built[],
  ) {
    this.level = startElement(undefined, "", undefined, root);
    this.level.holdsBlocks = true;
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
    this.level = startElement(this.level, name, attributes, node);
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

  addAll(parts: AssembledPart<Built>[], hasText: boolean): void {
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
    writeHtml(html, this, this.entities);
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

  private joinTexts(parts: AssembledPart<Built>[]): Built[] {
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

import type { Attributes, Writer } from "./writer";

/**
 * A `Writer` that builds a tree, creating children before their parent. For a void element,
 * `makeElement` receives `null` as the children.
 */
export class TreeWriter<Node> implements Writer {
  private readonly ancestors: { siblings: Node[]; make: (children: Node[]) => Node }[] = [];
  private nodes: Node[] = [];
  /** Text is held back, so that each run of it becomes one node. */
  private heldText = "";
  private lineEnded = false;

  constructor(
    private readonly makeText: (text: string) => Node,
    private readonly makeElement: (
      name: string,
      attributes: Attributes | undefined,
      children: Node[] | null,
    ) => Node,
  ) {}

  open(name: string, attributes?: Attributes): void {
    this.openNode((children) => this.makeElement(name, attributes, children));
  }

  /**
   * Opens a node that is not an element. When the node is closed, `make` builds it from its
   * children.
   */
  openNode(make: (children: Node[]) => Node): void {
    this.releaseText();
    this.ancestors.push({ siblings: this.nodes, make });
    this.nodes = [];
  }

  close(): void {
    this.releaseText();
    const { siblings, make } = this.ancestors.pop()!;
    siblings.push(make(this.nodes));
    this.nodes = siblings;
  }

  leaf(name: string, attributes?: Attributes): void {
    this.add(this.makeElement(name, attributes, null));
  }

  text(text: string): void {
    // The line feed between blocks matters only where it keeps two texts apart.
    this.heldText += this.lineEnded && this.heldText ? `\n${text}` : text;
    this.lineEnded = false;
  }

  endLine(): void {
    this.lineEnded = true;
  }

  /** Adds a node that is already built. */
  add(node: Node): void {
    this.releaseText();
    this.nodes.push(node);
  }

  finish(): Node[] {
    this.releaseText();
    return this.nodes;
  }

  private releaseText(): void {
    if (this.heldText !== "") this.nodes.push(this.makeText(this.heldText));
    this.heldText = "";
  }
}

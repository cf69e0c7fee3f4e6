import { type Attributes, isVoidElement, type Writer } from "@yume-dsl/rich-text/elements";
import { createNesting, type Nestable } from "./nesting";

/** A call of a writer that has not been passed on yet. */
interface Held extends Nestable<Held> {
  children: readonly Held[];
  /** Writes it, unless it is text or an element. */
  readonly write: (() => void) | undefined;
}

const NO_CHILDREN: readonly Held[] = [];

const held = (
  kind: Held["kind"],
  name: string,
  text: string,
  children = NO_CHILDREN,
  attributes?: Attributes,
  write?: () => void,
): Held => ({ kind, name, text, children, attributes, write });

/** The name of a `tbody` that was not written. A browser adds it, so the output need not. */
const IMPLIED_BODY = "implied";

const nest = createNesting<Held>({
  element: (name, children, attributes) =>
    held("element", name, name === "tbody" ? IMPLIED_BODY : "", children, attributes),
  withChildren: (node, children) => ({ ...node, children }),
});

/** Holds each outermost element until it ends. If it has raw HTML, it is nested as a browser needs. */
export class NestingWriter implements Writer {
  readonly html: Writer["html"];
  /** Whoever writes sets it for the element that is open, or that opens next. */
  hasRawHtml = false;
  private readonly ancestors: Held[][] = [];
  private siblings: Held[] = [];

  constructor(readonly writer: Writer) {
    this.html = writer.html && ((html) => this.inTurn(() => writer.html!(html)));
  }

  open(name: string, attributes?: Attributes): void {
    const children: Held[] = [];
    this.siblings.push(held("element", name, "", children, attributes));
    this.ancestors.push(this.siblings);
    this.siblings = children;
  }

  close(): void {
    this.siblings = this.ancestors.pop()!;
    this.release();
  }

  leaf(name: string, attributes?: Attributes): void {
    this.add(held("element", name, "", NO_CHILDREN, attributes));
  }

  text(text: string): void {
    // As a group, white space stays where it was written, in a table too.
    this.add(held(/[^ \t\n]/.test(text) ? "text" : "group", "", text));
  }

  endLine(): void {
    if (this.writer.endLine) this.add(this.lineEnd);
  }

  /** Calls a function that writes something of its own, once all before that has been written. */
  inTurn(write: () => void): void {
    this.add(held("text", "", "content", NO_CHILDREN, undefined, write));
  }

  private readonly lineEnd = held("group", "", "", NO_CHILDREN, undefined, () =>
    this.writer.endLine!(),
  );

  private add(node: Held): void {
    this.siblings.push(node);
    this.release();
  }

  private release(): void {
    if (this.ancestors.length > 0) return;
    this.writeAll(this.hasRawHtml ? nest(this.siblings) : this.siblings);
    this.siblings.length = 0;
    this.hasRawHtml = false;
  }

  private writeAll(nodes: readonly Held[]): void {
    const { writer } = this;
    for (const { kind, name, text, children, attributes, write } of nodes) {
      if (write) write();
      else if (kind !== "element") writer.text(text);
      else if (children === NO_CHILDREN && isVoidElement(name)) writer.leaf(name, attributes);
      else if (text === IMPLIED_BODY) this.writeAll(children);
      else {
        writer.open(name, attributes);
        this.writeAll(children);
        writer.close(name);
      }
    }
  }
}

// The elements are GitHub's, as `remark-rehype` writes them.

import { encodeAddress } from "./addresses";
import {
  type Document,
  endLine,
  type FootnoteReferences,
  type Node,
  type NodeOf,
  type Output,
} from "./output";

const LABEL_ID = "footnote-label";

interface Note {
  definition: NodeOf<"footnoteDefinition">;
  /** As it stands in ids. */
  name: string;
  number: number;
  references: number;
}

type WriteNote = (blocks: Node[], writeEnd: () => void) => void;

/** Numbers the footnotes of one document in the order of their first references. */
export class Footnotes implements FootnoteReferences {
  private readonly notes = new Map<string, Note>();

  /** Counts a reference, if the footnote is defined. */
  cite(identifier: string, document: Document): Note | undefined {
    let note = this.notes.get(identifier);
    if (!note) {
      const definition = document.footnote(identifier);
      if (!definition) return undefined;
      const name = encodeAddress(identifier.toLowerCase());
      note = { definition, name, number: this.notes.size + 1, references: 0 };
      this.notes.set(identifier, note);
    }
    note.references++;
    return note;
  }

  writeReference(identifier: string, output: Output): boolean {
    const { writer, document, inLink, tracker } = output;
    tracker?.cite(identifier);
    const note = this.cite(identifier, document);
    if (!note) return false;
    const id = idOfReference(note, note.references, output);
    const href = `#${idOfNote(note, output)}`;
    writer.open("sup", inLink ? { id } : undefined);
    if (!inLink)
      writer.open("a", { href, id, "data-footnote-ref": "", "aria-describedby": LABEL_ID });
    writer.text(String(note.number));
    if (!inLink) writer.close("a");
    writer.close("sup");
    return true;
  }

  /** Writes the footnotes that are referred to, those that only another footnote refers to too. */
  writeSection(output: Output, writeNote: WriteNote): void {
    if (this.notes.size === 0) return;
    const { writer, rules, tracker } = output;
    endLine(output);
    writer.open("section", { "data-footnotes": "", class: "footnotes" });
    writer.open("h2", { class: "sr-only", id: LABEL_ID });
    writer.text(rules.footnoteLabel ?? "Footnotes");
    writer.close("h2");
    endLine(output);
    writer.open("ol");
    for (const note of this.notes.values()) {
      const own = [note.definition];
      for (const unseen of tracker?.unseen(own, `${note.number} ${note.references}`) ?? own) {
        if (!unseen) continue;
        endLine(output);
        writer.open("li", { id: idOfNote(note, output) });
        writeNote([...unseen.children], () => writeBackLinks(note, output));
        writer.close("li");
      }
    }
    for (const name of ["ol", "section"]) {
      endLine(output);
      writer.close(name);
    }
    endLine(output);
  }
}

const prefixOf = ({ rules }: Output): string => rules.idPrefix ?? "user-content-";

const idOfNote = ({ name }: Note, output: Output): string => `${prefixOf(output)}fn-${name}`;

const suffixOf = (reference: number): string => (reference > 1 ? `-${reference}` : "");

const idOfReference = ({ name }: Note, reference: number, output: Output): string =>
  `${prefixOf(output)}fnref-${name}${suffixOf(reference)}`;

function writeBackLinks(note: Note, output: Output): void {
  const { writer } = output;
  for (let reference = 1; reference <= note.references; reference++) {
    if (reference > 1) writer.text(" ");
    writer.open("a", {
      href: `#${idOfReference(note, reference, output)}`,
      "data-footnote-backref": "",
      "aria-label": `Back to reference ${note.number}${suffixOf(reference)}`,
      class: "data-footnote-backref",
    });
    writer.text("↩");
    if (reference > 1) {
      writer.open("sup");
      writer.text(String(reference));
      writer.close("sup");
    }
    writer.close("a");
  }
}

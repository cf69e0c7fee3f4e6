// The elements are GitHub's, as `remark-rehype` writes them.

import type * as Mdast from "mdast";
import type { Label } from "../../core/nodes";
import { writeBlocks } from "../../core/output/blocks";
import { type Appendix, type Document, endLine, type Output } from "../../core/output/output";
import { encodeUrl } from "../../core/output/urls";

/** No identifier begins with a space, so no link's definition has such a key. */
export const keyOfFootnote = ({ identifier }: Pick<Label, "identifier">): string =>
  ` ${identifier}`;

export const FOOTNOTE_LABEL_ID = "footnote-label";

interface Note {
  /** In a frame of a stream it may not have come yet. */
  definition: Mdast.FootnoteDefinition | undefined;
  /** As it stands in ids. */
  name: string;
  number: number;
  references: number;
}

/** Numbers the footnotes of one document in the order of their first references. */
export class Footnotes implements Appendix {
  private readonly notes = new Map<string, Note>();

  /** Counts a reference, if the footnote is defined or a stream may still define it. */
  cite(key: string, document: Document): Note | undefined {
    let note = this.notes.get(key);
    if (!note) {
      const definition = document.declared(key) as Note["definition"];
      if (!definition && !document.openBlock) return undefined;
      const name = encodeUrl(key.slice(1).toLowerCase());
      note = { definition, name, number: this.notes.size + 1, references: 0 };
      this.notes.set(key, note);
    }
    note.references++;
    return note;
  }

  writeReference(reference: Mdast.FootnoteReference, output: Output): void {
    const { writer, document, inLink, tracker } = output;
    const key = keyOfFootnote(reference);
    tracker?.cite(key);
    const note = this.cite(key, document);
    if (!note) return writer.text(`[^${reference.label ?? reference.identifier}]`);
    const id = idOfReference(note, note.references, output);
    const href = `#${idOfNote(note, output)}`;
    writer.open("sup", inLink ? { id } : undefined);
    if (!inLink)
      writer.open("a", {
        href,
        id,
        "data-footnote-ref": "",
        "aria-describedby": FOOTNOTE_LABEL_ID,
      });
    writer.text(String(note.number));
    if (!inLink) writer.close("a");
    writer.close("sup");
  }

  /** Writes the footnotes that are referred to, those that only another footnote refers to too. */
  write(output: Output): void {
    if (![...this.notes.values()].some(({ definition }) => definition)) return;
    const { writer, rules, tracker, document } = output;
    endLine(output);
    writer.open("section", { "data-footnotes": "", class: "footnotes" });
    writer.open("h2", { class: "sr-only", id: FOOTNOTE_LABEL_ID });
    writer.text(rules.footnoteLabel ?? "Footnotes");
    writer.close("h2");
    endLine(output);
    writer.open("ol");
    for (const note of this.notes.values()) {
      if (!note.definition) continue;
      const own = [note.definition];
      // The links back would stand where the next words of a stream arrive.
      const mayGrow = note.definition === document.openBlock;
      const writeEnd = mayGrow ? undefined : () => writeBackLinks(note, output);
      const manner = `${note.number} ${note.references} ${mayGrow}`;
      for (const unseen of tracker?.unseen(own, manner) ?? own) {
        if (!unseen) continue;
        endLine(output);
        writer.open("li", { id: idOfNote(note, output) });
        writeBlocks([...unseen.children], output, { writeEnd });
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

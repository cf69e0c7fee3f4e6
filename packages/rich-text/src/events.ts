import type { TagForm } from "@yume-dsl/syntax";
import { inheritScope } from "./scope";
import { hasText } from "./engine";
import { Language } from "./scan/language";
import { Scanner } from "./scan/scanner";
import { Mark } from "./scan/tape";
import type { StructuralParseOptions } from "./types/options";

/** How a tag is written. A shorthand is an inline tag without prefix or end tag. */
export type TagSpelling = TagForm | "shorthand";

/** Is told what `parseStructural` would put in its tree, in source order. */
export interface StructureListener {
  /** Plain text, or the whole body of a raw tag unless it is empty. */
  text(value: string): void;
  escape(raw: string): void;
  separator(): void;
  /** A tag's head. Its arguments follow. */
  open(tag: string, spelling: TagSpelling): void;
  /** The end of the arguments of a tag that has a body. */
  body(spelling: TagSpelling): void;
  close(spelling: TagSpelling): void;
}

/** In the order of the head marks. */
const SPELLINGS: readonly TagSpelling[] = ["inline", "shorthand", "raw", "block"];

/** Reads text as `parseStructural` does, but makes no tree: for tools that need one quick pass. */
export function scanStructure(
  text: string,
  listener: StructureListener,
  options: StructuralParseOptions = {},
): void {
  if (!hasText(text)) return;
  const tape = new Scanner(new Language(inheritScope(options))).scan(text, true, false);
  const open: TagSpelling[] = [];
  let textStart = 0;
  for (let record = 0; record < tape.length; record++) {
    const kind = tape.kind(record);
    const start = tape.start(record);
    if (start > textStart) listener.text(text.slice(textStart, start));
    textStart = tape.end(record);

    if (kind >= Mark.InlineHead) {
      const spelling = SPELLINGS[kind - Mark.InlineHead];
      open.push(spelling);
      listener.open(tape.tag(record).name, spelling);
    } else if (kind === Mark.Close) listener.close(open.pop()!);
    else if (kind === Mark.Body) listener.body(open[open.length - 1]);
    else if (kind === Mark.Separator) listener.separator();
    else if (kind === Mark.Escape) listener.escape(text.slice(start, textStart));
  }
  if (text.length > textStart) listener.text(text.slice(textStart));
}

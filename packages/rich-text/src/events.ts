import type { TagForm } from "@yume-dsl/syntax";
import { inheritScope } from "./scope";
import { hasText } from "./engine";
import { Language } from "./scan/language";
import { Scanner } from "./scan/scanner";
import { Mark } from "./scan/tape";
import type { StructuralParseOptions } from "./types/options";

/** The form of a tag, or `"shorthand"` for an inline tag that has no prefix and no end tag. */
export type TagSpelling = TagForm | "shorthand";

/** Receives, in source order, everything that `parseStructural` would put in its tree. */
export interface StructureListener {
  /** Receives plain text, or the whole body of a raw tag. It is not called for an empty body. */
  text(value: string): void;
  /** Receives the source of an escape sequence. */
  escape(raw: string): void;
  /** Is called at a divider between arguments. */
  separator(): void;
  /** Is called at the start of a tag. The tag's arguments are reported next. */
  open(tag: string, spelling: TagSpelling): void;
  /** Is called where the arguments of a raw or block tag end and its body starts. */
  body(spelling: TagSpelling): void;
  /** Is called at the end of a tag. */
  close(spelling: TagSpelling): void;
}

/** In the order of the head marks. */
const SPELLINGS: readonly TagSpelling[] = ["inline", "shorthand", "raw", "block"];

/**
 * Parses text as `parseStructural` does, but calls a listener instead of building a tree. Use it in
 * tools that need one quick pass over the text.
 */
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

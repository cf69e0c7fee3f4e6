import type { SyntaxInput } from "@yume-dsl/rich-text";
import { lineAround } from "../lint/lines";
import type { Range } from "../ranges";

/**
 * Returns the range of the tag name at the cursor, or `undefined` if no tag prefix comes before the
 * name. The range may be empty. The function reads only one line.
 */
export function tagNameAround(
  text: string,
  offset: number,
  { syntax, isTagChar }: { syntax: SyntaxInput; isTagChar(character: string): boolean },
): Range | undefined {
  const line = lineAround(text, offset);
  let [start, end] = [offset, offset];
  while (!text.endsWith(syntax.tagPrefix, start)) {
    if (start <= line.start || !isTagChar(text[--start])) return undefined;
  }
  // Even a stray closer was meant as one, and Enter after it must not pick a name.
  const closers = [syntax.endTag, syntax.rawClose, syntax.blockClose];
  if (start === offset && closers.some((closer) => text.endsWith(closer, start))) return undefined;
  while (end < line.end && isTagChar(text[end])) end++;
  return { start, end };
}

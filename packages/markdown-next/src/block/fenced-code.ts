import P from "parsimmon";
import { byFirstCharacter, runAt, sticky } from "../parsimmon";
import { unescape } from "../shared/unescape";
import type { Container } from "./containers";
import { Excerpt } from "./excerpt";
import { CODE_INDENT, type Line } from "./line";
import type { BlockStart, Reader } from "./reader";

const language = sticky(/[ \t]*/).then(sticky(/[^ \t\n]*/));
const opener = P.seq(sticky(/`{3,}(?=[^`\n]*\n)|~{3,}/), language.map(unescape));
const closer = byFirstCharacter([["`~", sticky(/(?:`{3,}|~{3,})(?=[ \t]*\n)/)]]);

const closerOn = (line: Line): string | undefined =>
  line.indent < CODE_INDENT ? runAt(closer, line.text, line.content)?.value : undefined;

/** The closers in the rest of a container, up to `end`. Unclosed fences share one search for them. */
interface Closers {
  end: number;
  /** By fence character and then length: the offset of the last line that would close it. */
  last: Record<string, number[]>;
}

const closersOf = new WeakMap<Container, Closers>();

function listClosers(reader: Reader): Closers {
  const closers: Closers = { end: reader.line.end, last: { "`": [], "~": [] } };
  reader.lookAhead((line) => {
    const fence = closerOn(line) ?? "";
    for (let at = 0; at < fence.length; at++) closers.last[fence[0]][at] = line.start;
    closers.end = line.end;
    return true;
  });
  return closers;
}

function isKnownUnclosed({ container, line }: Reader, fence: string): boolean {
  const closers = closersOf.get(container);
  if (!closers || closers.end < line.end) return false;
  return (closers.last[fence[0]][fence.length - 1] ?? 0) < line.end;
}

export const startFencedCode: BlockStart = (reader) => {
  const { text, content, indent } = reader.line;
  const match = runAt(opener, text, content);
  if (!match) return undefined;
  const [fence, language] = match.value;
  if (isKnownUnclosed(reader, fence)) return undefined;

  let { end } = reader.line;
  let isClosed = false;
  const code = new Excerpt(reader.source, end + 1);
  reader.lookAhead((line) => {
    end = line.end;
    isClosed = closerOn(line)?.startsWith(fence) ?? false;
    line.skipIndent(indent);
    if (!isClosed) code.addLine(line);
    return !isClosed;
  });
  if (!isClosed && reader.settings.dialect.fencesNeedClosing) {
    closersOf.set(reader.container, listClosers(reader));
    return undefined;
  }
  reader.addBlock({ type: "codeBlock", language, text: code.text });
  reader.note("code", content, end);
  reader.skipThrough(end);
  return "leaf";
};

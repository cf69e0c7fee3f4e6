import P from "parsimmon";
import { runAt, sticky } from "../parsimmon";
import { unescape } from "../common/unescape";
import type { Container } from "./containers";
import { Excerpt } from "./excerpt";
import { CODE_INDENT, type Line } from "./line";
import type { BlockStart, Reader } from "./reader";

const language = sticky(/[ \t]*/).then(sticky(/[^ \t\n]*/));
const opener = P.seq(sticky(/`{3,}(?=[^`\n]*\n)|~{3,}/), language.map(unescape));
const closer = sticky(/(?:`{3,}|~{3,})(?=[ \t]*\n)/);

export const FENCE_CHARACTERS = "`~";

/** The run of fence characters that is all of a line, or else nothing. */
function closerOn({ text, content, indent }: Line): string {
  if (indent >= CODE_INDENT || !FENCE_CHARACTERS.includes(text[content])) return "";
  return runAt(closer, text, content)?.value ?? "";
}

/** The lines that could close a fence in the rest of a container, up to the line feed at `end`. */
interface Closers {
  end: number;
  /** By fence character and then length: where the last line starts that would close it. */
  last: Record<string, number[]>;
}

/** What a failed search has seen, so that unclosed fences do not cost a search each. */
const closersOf = new WeakMap<Container, Closers>();

function isKnownUnclosed({ container, line }: Reader, fence: string): boolean {
  const closers = closersOf.get(container);
  if (!closers || closers.end < line.end) return false;
  return (closers.last[fence[0]][fence.length - 1] ?? 0) < line.end;
}

/** The line feeds that end the code and the whole block. */
interface Extent {
  codeEnd: number;
  end: number;
}

function findExtent(reader: Reader, fence: string): Extent | undefined {
  if (isKnownUnclosed(reader, fence)) return undefined;
  const passed: Closers = { end: reader.line.end, last: { "`": [], "~": [] } };
  let extent: Extent | undefined;
  reader.lookAhead((line) => {
    const run = closerOn(line);
    if (run.startsWith(fence)) extent = { codeEnd: passed.end, end: line.end };
    for (let at = 0; at < run.length; at++) passed.last[run[0]][at] = line.start;
    passed.end = line.end;
    return !extent;
  });
  if (extent) return extent;
  if (!reader.settings.dialect.fencesNeedClosing) return { codeEnd: passed.end, end: passed.end };
  closersOf.set(reader.container, passed);
  return undefined;
}

export const startFencedCode: BlockStart = (reader) => {
  const { line } = reader;
  const match = runAt(opener, line.text, line.content);
  if (!match) return undefined;
  const [fence, language] = match.value;
  const extent = findExtent(reader, fence);
  if (!extent) return undefined;

  const code = new Excerpt(reader.source, line.end + 1);
  reader.copyThrough(extent.codeEnd, line.indent, code);
  reader.addBlock({ type: "codeBlock", language, text: code.text });
  reader.note("code", line.content, extent.end);
  reader.skipThrough(extent.end);
  return "leaf";
};

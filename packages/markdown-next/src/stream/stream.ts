// A stream is the ordinary block reader, given each line when it has arrived whole. For a frame the
// reader previews the rest (`block/preview.ts`), and the last paragraph, heading or cell is read with
// a few more rules, for what is open at its end (`inline/`). No text is ever added or changed.

import { checkChunk, detach } from "@yume-dsl/rich-text/internal";
import type { Root } from "mdast";
import { readLines } from "../block/blocks";
import { lengthReadAgain } from "../block/preview";
import { BlockReader } from "../block/reader";
import { Context, type Settings } from "../context";
import { SourceMap } from "../source/source-map";
import { Reading } from "../tree/reading";
import { toMdast } from "../tree/to-mdast";
import { Frames } from "./frames";
import { keepUnchanged } from "./keep-unchanged";
import { waitFor } from "./pace";

/** Reads one Markdown text that arrives in chunks. No call changes what an earlier one returned. */
export interface TreeStream {
  /**
   * Adds a chunk, and returns a tree of all the text so far that is fit to show. What is open appears
   * as if it were closed, with `data.pending`, and what may still become markup is held back. A
   * finished block is the same object in every later tree.
   */
  push: (chunk: string) => Root;
  /** Ends the text, and returns what `parseTree` gives for all of it. It may be called again. */
  end: () => Root;
}

export function startStream(settings: Settings): TreeStream {
  const source = new SourceMap();
  const reader = new BlockReader(source, new Context(settings));
  const frames = new Frames(reader);
  let frame: Root | undefined;
  let unshownLength = 0;
  let whole: Root | undefined;

  function push(chunk: string): Root {
    if (whole) throw new Error("Cannot push after end(). Create a stream for each text.");
    checkChunk(chunk);
    // A caller may cut each chunk from a new, longer string.
    source.append(detach(chunk));
    readLines(reader);
    unshownLength += chunk.length;
    if (frame && unshownLength <= waitFor(lengthReadAgain(reader) + source.openLine.length)) {
      return frame;
    }
    unshownLength = 0;
    return (frame = frames.next());
  }

  // Problems and limits depend on the whole text, so the last tree is made afresh from the tape.
  function end(): Root {
    if (whole) return whole;
    source.end();
    return (whole = keepUnchanged(toMdast(new Reading(reader)), frame));
  }

  return { push, end };
}

// A stream is the ordinary block parser, given each line when it has arrived whole. For a frame the
// parser previews the rest (`preview.ts`), and the last paragraph, heading or cell is read with
// a few more rules, for what is open at its end (`tail.ts`). No text is ever added or changed. Most
// chunks need no preview (`shortcut.ts`), and costly frames are made less often (`pace.ts`).

import { checkChunk, detach } from "@yume-dsl/rich-text/internal";
import { readLines } from "../core/block/loop";
import { BlockParser } from "../core/block/parser";
import { Context } from "../core/context";
import type { Settings } from "../core/extension";
import type { Root } from "../core/mdast-types";
import type { TreeOptions } from "../core/options";
import { ParseResult } from "../core/parse-result";
import { SourceMap } from "../core/source-map";
import { resolveTreeOptions } from "../dialects";
import { toMdast } from "../mdast";
import { Frames } from "./frames";
import { keepUnchanged } from "./keep-unchanged";
import { waitFor, workToCopy } from "./pace";
import { lengthReadAgain } from "./preview";

/**
 * Parses one Markdown text that arrives in chunks. No call changes a tree that an earlier call
 * returned.
 */
export interface TreeStream {
  /**
   * Adds a chunk, and returns a tree of all the text so far, ready to display. Unclosed markup
   * appears as if it were closed, and has `data.pending`. Text that may still become markup is left
   * out for now. A finished block is the same object in every later tree.
   */
  push: (chunk: string) => Root;
  /**
   * Ends the stream, and returns the same tree as `parseTree` does for the whole text. You may call
   * this function more than once.
   */
  end: () => Root;
}

export function startStream(settings: Settings): TreeStream {
  const source = new SourceMap();
  const parser = new BlockParser(source, new Context(settings));
  const frames = new Frames(parser, settings);
  let frame: Root | undefined;
  let unshownLength = 0;
  let whole: Root | undefined;
  /** What the last preview had to read again, the work on its inlines, and that on its children. */
  let last = { length: 0, inlines: 0, children: 0 };

  function push(chunk: string): Root {
    if (whole) throw new Error("Cannot push after end(). Create a stream for each text.");
    checkChunk(chunk);
    // A caller may cut each chunk from a new, longer string.
    const own = detach(chunk);
    source.append(own);
    readLines(parser);
    const followsFrame = unshownLength === 0;
    unshownLength += chunk.length;
    const length = lengthReadAgain(parser) + source.openLine.length;
    // Less to read means that the costly paragraph has ended.
    const work = Math.max(length, last.children, length < last.length ? 0 : last.inlines);
    if (frame && unshownLength <= waitFor(work)) return frame;
    unshownLength = 0;
    frame = followsFrame ? frames.lengthened(own) : undefined;
    if (frame) return frame;
    frame = frames.next();
    last = { length, inlines: frames.workOnInlines, children: workToCopy(frame) };
    return frame;
  }

  // Problems and limits depend on the whole text, so the last tree is made afresh from the tape.
  function end(): Root {
    if (whole) return whole;
    source.end();
    return (whole = keepUnchanged(toMdast(new ParseResult(parser), settings), frame));
  }

  return { push, end };
}

/**
 * Creates a stream for Markdown that arrives in chunks, such as the answer of a language model. It
 * takes the same options as `parseTree`. Create one stream for each text.
 */
export const createTreeStream = (options: TreeOptions = {}): TreeStream =>
  startStream(resolveTreeOptions(options));

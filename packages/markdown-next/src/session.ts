// An edit can change the blocks of a whole document, so those are read again each time, which is
// cheap. What costs is their inlines and nodes. Those of a top-level block are taken from the last
// version if its text, its records, and all else that inlines depend on are the same.

import { editBetween } from "@yume-dsl/rich-text";
import type * as Mdast from "mdast";
import type { Context, Diagnostic } from "./core/context";
import type { Settings } from "./core/extension";
import type { Point, Position } from "./core/mdast-types";
import { allChildrenOf, type Range } from "./core/nodes";
import type { TreeOptions } from "./core/options";
import { ParseResult } from "./core/parse-result";
import { nodeOf } from "./core/records";
import { resolveTreeOptions } from "./dialects";
import { Converter, rootOf } from "./mdast";

/**
 * Parses successive versions of one text, and reuses the work for the blocks that have not changed.
 */
export interface TreeSession {
  /**
   * Returns the same tree as `parseTree`. The new tree reuses and changes nodes of the previous
   * tree, so stop using the previous tree.
   */
  read(source: string): Mdast.Root;
}

/** The strings of a node keep the whole text alive that it was read from. */
const MAX_TEXTS_KEPT = 8;

/** A top-level block, and what reading it did besides making its node. */
interface Entry {
  node: Mdast.RootContent;
  record: number;
  /** With offsets from the start of the block. */
  diagnostics: Diagnostic[];
  budgetSpent: number;
  roomSpent: number;
  /** The number of the version that it was read from. */
  origin: number;
}

interface Version {
  number: number;
  text: string;
  result: ParseResult;
  labels: string;
  /** Empty if none may be used again. */
  entries: Entry[];
}

/** What references depend on. Each takes the length of its target from the budget. */
const labelsOf = ({ declarations }: Context): string =>
  JSON.stringify(
    [...declarations].map(([key, { url, title }]) => [
      key,
      (url?.length ?? 0) + (title?.length ?? 0),
    ]),
  );

function moved(diagnostic: Diagnostic, by: number): Diagnostic {
  const move = ({ start, end }: Range): Range => ({ start: start + by, end: end + by });
  const { closer } = diagnostic;
  return { ...diagnostic, ...move(diagnostic), ...(closer && { closer: move(closer) }) };
}

const positionOf = (node: Mdast.Nodes): Position => node.position as Position;

/** A position is replaced and not changed, since a caller may have kept it. */
function moveNode(node: Mdast.Nodes, lines: number, offsets: number): void {
  const move = ({ line, column, offset }: Point): Point => ({
    offset: offset + offsets,
    line: line + lines,
    column,
  });
  const { start, end } = positionOf(node);
  node.position = { start: move(start), end: move(end) };
  for (const child of allChildrenOf(node)) moveNode(child, lines, offsets);
}

/** Whether two blocks have the same records, and the same closers after each of their places. */
function isSameBlock(a: ParseResult, inA: number, b: ParseResult, inB: number): boolean {
  const shift = b.tape.start(inB) - a.tape.start(inA);
  const count = a.tape.next(inA) - inA;
  if (b.tape.next(inB) - inB !== count) return false;
  for (let x = inA, y = inB; x < inA + count; x++, y++) {
    const isSame =
      a.tape.kind(x) === b.tape.kind(y) &&
      a.tape.detail(x)?.type === b.tape.detail(y)?.type &&
      a.tape.flags(x) === b.tape.flags(y) &&
      a.tape.start(x) + shift === b.tape.start(y) &&
      a.tape.end(x) + shift === b.tape.end(y);
    if (!isSame) return false;
  }
  const within = ({ tape, context }: ParseResult, record: number, form: "raw" | "block"): number =>
    Math.max(tape.start(record), Math.min(context.lastCloser[form], tape.end(record) + 1));
  return (
    within(a, inA, "raw") + shift === within(b, inB, "raw") &&
    within(a, inA, "block") + shift === within(b, inB, "block")
  );
}

/** The old entries that lie clear of the edit, by where they would start in the new result. */
function entriesClearOf(text: string, result: ParseResult, old: Version): Map<number, Entry> {
  const { startOffset, oldEndOffset } = editBetween(old.text, text);
  const shift = result.source.length - old.result.source.length;
  const clear = new Map<number, Entry>();
  old.entries.forEach((entry, index, all) => {
    const next = all.at(index + 1);
    const isAbove = next !== undefined && positionOf(next.node).start.offset < startOffset;
    // Its columns must stay, so the line break before it is clear too.
    const { offset, column } = positionOf(entry.node).start;
    const isBelow = index > 0 && offset - column >= oldEndOffset;
    const start = old.result.tape.start(entry.record);
    if (isAbove || isBelow) clear.set(isAbove ? start : start + shift, entry);
  });
  return clear;
}

function readVersion(text: string, settings: Settings, old?: Version): [Version, Mdast.Root] {
  const result = ParseResult.of(text, settings);
  const { tape, context, source } = result;
  const number = (old?.number ?? 0) + 1;
  const labels = labelsOf(context);
  const clear = old?.labels === labels ? entriesClearOf(text, result, old) : undefined;
  const converter = new Converter(source, settings);

  function take(record: number): Entry | undefined {
    const start = tape.start(record);
    const entry = clear?.get(start);
    if (!entry || !isSameBlock(old!.result, entry.record, result, record)) return undefined;
    if (entry.roomSpent > converter.roomForSources || !context.spend(entry.budgetSpent)) {
      return undefined;
    }
    converter.roomForSources -= entry.roomSpent;
    for (const diagnostic of entry.diagnostics) context.diagnostics.push(moved(diagnostic, start));
    for (let at = record; at < tape.next(record); at++) tape.markRead(at);

    const [was, is] = [
      old!.result.source.pointAt(old!.result.tape.start(entry.record)),
      source.pointAt(start),
    ];
    if (is.offset !== was.offset || is.line !== was.line) {
      moveNode(entry.node, is.line - was.line, is.offset - was.offset);
    }
    entry.record = record;
    return entry;
  }

  function make(record: number): Entry {
    const { budget, diagnostics } = context;
    const [room, found] = [converter.roomForSources, diagnostics.length];
    const node = converter.block(nodeOf(result, record));
    return {
      node,
      record,
      diagnostics: diagnostics
        .slice(found)
        .map((diagnostic) => moved(diagnostic, -tape.start(record))),
      budgetSpent: budget - context.budget,
      roomSpent: room - converter.roomForSources,
      origin: number,
    };
  }

  const entries: Entry[] = [];
  for (let record = 0; record < tape.length; record = tape.next(record)) {
    entries.push(take(record) ?? make(record));
  }
  const root = rootOf(
    entries.map(({ node }) => node),
    result,
  );
  const isUsable =
    converter.roomForSources >= 0 &&
    !context.diagnostics.some(({ code }) => code === "BUDGET_LIMIT") &&
    new Set(entries.map(({ origin }) => origin)).size < MAX_TEXTS_KEPT;
  return [{ number, text, result, labels, entries: isUsable ? entries : [] }, root];
}

export function startSession(settings: Settings): TreeSession {
  let last: Version | undefined;
  return {
    read(source) {
      const [version, root] = readVersion(source, settings, last);
      last = version;
      return root;
    },
  };
}

/**
 * Creates a session for a text that is being edited. The session parses each new version faster
 * than `parseTree`, and takes the same options. Create one session for each text.
 */
export const createTreeSession = (options: TreeOptions = {}): TreeSession =>
  startSession(resolveTreeOptions(options));

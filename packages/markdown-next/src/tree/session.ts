// An edit can change the blocks of a whole document, so those are read again each time, which is
// cheap. What costs is their inlines and nodes. Those of a top-level block are taken from the last
// version if its text, its records, and all else that inlines depend on are the same.

import { editBetween } from "@yume-dsl/rich-text";
import type * as Mdast from "mdast";
import type { Context, Settings } from "../context";
import type { Finding } from "../finding";
import { nodeOf } from "./blocks";
import type { Point, Position } from "./mdast";
import type { Range } from "./nodes";
import { Reading } from "./reading";
import { Converter, rootOf } from "./to-mdast";

/** Reads one version of a text after another. */
export interface TreeSession {
  /** What `parseTree` gives. It takes nodes out of the tree that it gave last, so drop that one. */
  read(source: string): Mdast.Root;
}

/** The strings of a node keep the whole text alive that it was read from. */
const MAX_TEXTS_KEPT = 8;

/** A top-level block, and what reading it did besides making its node. */
interface Entry {
  node: Mdast.RootContent;
  record: number;
  /** With offsets from the start of the block. */
  findings: Finding[];
  budgetSpent: number;
  roomSpent: number;
  /** The number of the version that it was read from. */
  origin: number;
}

interface Version {
  number: number;
  text: string;
  reading: Reading;
  labels: string;
  /** Empty if none may be used again. */
  entries: Entry[];
}

/** What references depend on. Each takes the length of its target from the budget. */
const labelsOf = ({ definitions, footnotes }: Context): string =>
  JSON.stringify([
    [...definitions].map(([label, { url, title }]) => [label, url.length + (title?.length ?? 0)]),
    [...footnotes.keys()],
  ]);

function moved(finding: Finding, by: number): Finding {
  const move = ({ start, end }: Range): Range => ({ start: start + by, end: end + by });
  const { closer } = finding;
  return { ...finding, ...move(finding), ...(closer && { closer: move(closer) }) };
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
  const { children } = node as Partial<Mdast.Parent>;
  if (children) for (const child of children) moveNode(child, lines, offsets);
}

/** Whether two blocks have the same records, and the same closers after each of their places. */
function isSameBlock(a: Reading, inA: number, b: Reading, inB: number): boolean {
  const shift = b.tape.start(inB) - a.tape.start(inA);
  const count = a.tape.next(inA) - inA;
  if (b.tape.next(inB) - inB !== count) return false;
  for (let x = inA, y = inB; x < inA + count; x++, y++) {
    const isSame =
      a.tape.kind(x) === b.tape.kind(y) &&
      a.tape.flags(x) === b.tape.flags(y) &&
      a.tape.start(x) + shift === b.tape.start(y) &&
      a.tape.end(x) + shift === b.tape.end(y);
    if (!isSame) return false;
  }
  const within = ({ tape, context }: Reading, record: number, form: "raw" | "block"): number =>
    Math.max(tape.start(record), Math.min(context.lastCloser[form], tape.end(record) + 1));
  return (
    within(a, inA, "raw") + shift === within(b, inB, "raw") &&
    within(a, inA, "block") + shift === within(b, inB, "block")
  );
}

/** The old entries that lie clear of the edit, by where they would start in the new reading. */
function entriesClearOf(text: string, reading: Reading, old: Version): Map<number, Entry> {
  const { startOffset, oldEndOffset } = editBetween(old.text, text);
  const shift = reading.source.length - old.reading.source.length;
  const clear = new Map<number, Entry>();
  old.entries.forEach((entry, index, all) => {
    const next = all.at(index + 1);
    const isAbove = next !== undefined && positionOf(next.node).start.offset < startOffset;
    // Its columns must stay, so the line break before it is clear too.
    const { offset, column } = positionOf(entry.node).start;
    const isBelow = index > 0 && offset - column >= oldEndOffset;
    const start = old.reading.tape.start(entry.record);
    if (isAbove || isBelow) clear.set(isAbove ? start : start + shift, entry);
  });
  return clear;
}

function readVersion(text: string, settings: Settings, old?: Version): [Version, Mdast.Root] {
  const reading = Reading.of(text, settings);
  const { tape, context, source } = reading;
  const number = (old?.number ?? 0) + 1;
  const labels = labelsOf(context);
  const clear = old?.labels === labels ? entriesClearOf(text, reading, old) : undefined;
  const converter = new Converter(source);

  function take(record: number): Entry | undefined {
    const start = tape.start(record);
    const entry = clear?.get(start);
    if (!entry || !isSameBlock(old!.reading, entry.record, reading, record)) return undefined;
    if (entry.roomSpent > converter.roomForSources || !context.spend(entry.budgetSpent)) {
      return undefined;
    }
    converter.roomForSources -= entry.roomSpent;
    for (const finding of entry.findings) context.findings.push(moved(finding, start));
    for (let at = record; at < tape.next(record); at++) tape.markRead(at);

    const [was, is] = [
      old!.reading.source.pointAt(old!.reading.tape.start(entry.record)),
      source.pointAt(start),
    ];
    if (is.offset !== was.offset || is.line !== was.line) {
      moveNode(entry.node, is.line - was.line, is.offset - was.offset);
    }
    entry.record = record;
    return entry;
  }

  function make(record: number): Entry {
    const { budget, findings } = context;
    const [room, found] = [converter.roomForSources, findings.length];
    const node = converter.block(nodeOf(reading, record));
    return {
      node,
      record,
      findings: findings.slice(found).map((finding) => moved(finding, -tape.start(record))),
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
    reading,
    converter,
  );
  const isUsable =
    converter.roomForSources >= 0 &&
    !context.findings.some(({ code }) => code === "BUDGET_LIMIT") &&
    new Set(entries.map(({ origin }) => origin)).size < MAX_TEXTS_KEPT;
  return [{ number, text, reading, labels, entries: isUsable ? entries : [] }, root];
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

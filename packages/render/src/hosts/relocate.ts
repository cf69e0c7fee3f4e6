// Moves what a host has said about a patchwork to the same place in the document.

import type { Point, Position } from "@yume-dsl/markdown-next";
import type { Patchwork } from "./patchwork";

/** A node of mdast, or one of the JavaScript that MDX keeps in its `data`. */
interface Located {
  position?: { start: { offset?: number }; end: { offset?: number } };
  range?: [number, number];
  attributes?: unknown;
  data?: unknown;
}

/** As much of a `VFileMessage` as says where it is. */
interface HostError extends Error {
  place?: Point | Position;
  reason?: string;
}

const WRITTEN_RANGE = /(?<=\()(\d+):(\d+)-(\d+):(\d+)(?=\))/g;

export class Relocation {
  constructor(
    private readonly patchwork: Patchwork,
    private readonly pointAt: (offset: number) => Point,
  ) {}

  /** Moves one node of mdast, but not its children. */
  moveNode(node: Located): void {
    this.move(node);
    const { attributes, data } = node;
    if (!attributes && !data) return;
    // MDX keeps more nodes there, and some of them in two places.
    const all = new Set<Located>([{ attributes, data }]);
    for (const each of all) {
      this.move(each);
      for (const [key, value] of Object.entries(each)) {
        if (typeof value === "object" && value && key !== "position" && key !== "loc")
          all.add(value);
      }
    }
  }

  moveError(error: HostError): void {
    const lineStarts = [0];
    for (const { index, 0: end } of this.patchwork.text.matchAll(/\r\n?|\n/g))
      lineStarts.push(index + end.length);
    error.message = error.message.replace(WRITTEN_RANGE, (_, ...numbers: string[]) => {
      const [from, to] = [0, 2].map((at) => lineStarts[+numbers[at] - 1] + +numbers[at + 1] - 1);
      return written(this.positionOf(from, to));
    });
    error.reason &&= error.message;
    const { place } = error;
    const { start, end } = place && "start" in place ? place : { start: place, end: place };
    if (start?.offset === undefined || end?.offset === undefined) return;
    const moved = this.positionOf(start.offset, end.offset);
    const { line, column } = moved.start;
    Object.assign(error, { place: moved, line, column, name: written(moved) });
  }

  private move(node: Located): void {
    const { position, range } = node;
    if (position?.start?.offset !== undefined)
      node.position = this.positionOf(position.start.offset, position.end.offset!);
    else if (Array.isArray(range) && "loc" in node) this.moveScript(node, ...range);
  }

  private moveScript(node: object, from: number, to: number): void {
    const { start, end } = this.positionOf(from, to);
    // The columns of JavaScript count from 0.
    const loc = {
      start: { ...start, column: start.column - 1 },
      end: { ...end, column: end.column - 1 },
    };
    Object.assign(node, {
      start: start.offset,
      end: end.offset,
      range: [start.offset, end.offset],
      loc,
    });
  }

  private positionOf(from: number, to: number): Position {
    const start = this.patchwork.originOf(from);
    const end = Math.max(start, this.patchwork.originOf(to, true));
    return { start: this.pointAt(start), end: this.pointAt(end) };
  }
}

const written = ({ start, end }: Position): string =>
  `${start.line}:${start.column}-${end.line}:${end.column}`;

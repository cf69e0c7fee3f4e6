import { lastUpTo } from "@yume-dsl/rich-text/internal";
import type { RootContent } from "mdast";

/** The finished children of the document, or of one container. */
export class Branch {
  readonly nodes: RootContent[] = [];
  readonly records: number[] = [];
  /** The indexes of those that must be made again. */
  stale: Set<number> | undefined = undefined;
  /** All its children in the last frame that had it. */
  shown: readonly RootContent[] = [];

  /** @param next The record after them and their descendants. */
  constructor(public next: number) {}
}

/** What a stream keeps of each container. Its first child is the record after its own. */
export class Branches {
  private readonly byFirstRecord: (Branch | undefined)[] = [];

  at(first: number): Branch {
    const { byFirstRecord } = this;
    // An array with wide gaps becomes a slow one.
    while (byFirstRecord.length < first) byFirstRecord.push(undefined);
    return (byFirstRecord[first] ??= new Branch(first));
  }

  /** Has the node of a record made again, and so those around it. */
  outdate(record: number): void {
    for (let first = 0, branch; first <= record && (branch = this.byFirstRecord[first]);) {
      if (record >= branch.next) first = branch.next + 1;
      else {
        const index = lastUpTo(branch.records, record);
        (branch.stale ??= new Set()).add(index);
        first = branch.records[index] + 1;
      }
    }
  }

  /** Follows the parser, which has cut the tape to some length and opened some records again. */
  cutBackTo(length: number, open: number[]): void {
    const { byFirstRecord } = this;
    byFirstRecord.length = Math.min(byFirstRecord.length, length + 1);
    const isUnfinished = (record: number): boolean => record >= length || open.includes(record);
    for (const parent of [-1, ...open]) {
      const branch = byFirstRecord[parent + 1];
      while (branch && branch.records.length > 0 && isUnfinished(branch.records.at(-1)!)) {
        branch.nodes.pop();
        branch.next = branch.records.pop()!;
        branch.stale?.delete(branch.records.length);
      }
    }
  }
}

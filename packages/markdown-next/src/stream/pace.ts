// A frame costs more the more is open. So that the total stays linear, new text pays for each frame
// that is over a free allowance. All work is counted in the time that reading one character takes.

import type { Nodes, Parent } from "mdast";

/** So much work may be done for every frame. */
const FREE_WORK = 4096;
/** Beyond that, each new character pays for so much. */
const WORK_PER_CHARACTER = 32;

const WORK_PER_CHILD = 0.5;

/** How much new text must pass before some work is done again. */
export const waitFor = (work: number): number =>
  Math.max(0, (work - FREE_WORK) / WORK_PER_CHARACTER);

/** The next frame copies the list of children of each node on the way to the last leaf. */
export function workToCopy(frame: Nodes): number {
  let count = 0;
  let children = (frame as Partial<Parent>).children;
  for (; children?.length; children = (children.at(-1) as Partial<Parent>).children) {
    count += children.length;
  }
  return WORK_PER_CHILD * count;
}

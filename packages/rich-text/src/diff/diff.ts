import type { Change, NodeRun } from "../incremental/change";
import type {
  IncrementalDiffRefinementOptions,
  SourceOffsetRange,
  StructuralDiffOp,
  TokenDiffPatch,
  TokenDiffResult,
  TokenDiffUnchangedRange,
} from "../types/diff";
import { findOps } from "./ops";

/** The top-level nodes that an op replaces or reaches into. */
function patchOf(op: StructuralDiffOp): TokenDiffPatch {
  if (op.kind === "splice" && op.field === "root") {
    const kind = !op.oldNodes.length ? "insert" : !op.newNodes.length ? "remove" : "replace";
    return { kind, oldRange: { ...op.oldRange }, newRange: { ...op.newRange } };
  }
  // Ops reach into nodes only where the top level kept its length, so both indexes agree.
  const start = op.path[0].index;
  const end = start + 1;
  return { kind: "replace", oldRange: { start, end }, newRange: { start, end } };
}

function patchesOf(ops: StructuralDiffOp[]): TokenDiffPatch[] {
  const patches: TokenDiffPatch[] = [];
  for (const patch of ops.map(patchOf).reverse()) {
    const last = patches.at(-1);
    if (last && patch.oldRange.start <= last.oldRange.end) {
      last.oldRange.end = patch.oldRange.end;
      last.newRange.end = patch.newRange.end;
    } else patches.push(patch);
  }
  return patches;
}

function rangesBetween(patches: TokenDiffPatch[], change: Change): TokenDiffUnchangedRange[] {
  const ranges: TokenDiffUnchangedRange[] = [];
  for (let index = 0; index <= patches.length; index++) {
    const previous: TokenDiffPatch | undefined = patches[index - 1];
    const next = patches.at(index);
    const gap = (range: "oldRange" | "newRange", { nodeCount }: NodeRun) => ({
      start: previous?.[range].end ?? 0,
      end: next?.[range].start ?? nodeCount,
    });
    const oldRange = gap("oldRange", change.before);
    if (oldRange.start < oldRange.end) {
      ranges.push({ oldRange, newRange: gap("newRange", change.after) });
    }
  }
  return ranges;
}

/** The source from the first patch to the last, in one version of the document. */
function dirtySpan(
  patches: TokenDiffPatch[],
  range: "oldRange" | "newRange",
  change: Change,
): SourceOffsetRange {
  const { before, after, firstIndex } = change;
  const [{ nodes }, other] = range === "oldRange" ? [before, after] : [after, before];
  // An empty run lies where the other one begins.
  const offsetOf = (index: number): number =>
    (
      nodes[index - firstIndex]?.position?.start ??
      nodes.at(-1)?.position?.end ??
      other.nodes[0].position?.start
    )?.offset ?? 0;
  return {
    startOffset: offsetOf(patches[0][range].start),
    endOffset: offsetOf(patches[patches.length - 1][range].end),
  };
}

/** Describes a change. `edit` is what caused it, if that is known and can be trusted. */
export function diffChange(
  change: Change,
  edit: { startOffset: number; oldEndOffset: number; newText: string } | undefined,
  limits: IncrementalDiffRefinementOptions,
): TokenDiffResult {
  const startOffset = edit?.startOffset ?? 0;
  const ops = findOps(change, edit ? startOffset : Infinity, limits);
  const patches = patchesOf(ops);
  const isNoop = ops.length === 0;
  return {
    isNoop,
    patches,
    unchangedRanges: rangesBetween(patches, change),
    ops,
    dirtySpanOld: isNoop
      ? { startOffset, endOffset: edit?.oldEndOffset ?? 0 }
      : dirtySpan(patches, "oldRange", change),
    dirtySpanNew: isNoop
      ? { startOffset, endOffset: startOffset + (edit?.newText.length ?? 0) }
      : dirtySpan(patches, "newRange", change),
  };
}

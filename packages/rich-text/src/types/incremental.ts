import type { Zone } from "../zones";
import type { IncrementalDiffRefinementOptions, TokenDiffResult } from "./diff";
import type { StructuralNode } from "./node";
import type { StructuralParseOptions } from "./options";

/** The options of an incremental parse. Positions are always on, and count from its own start. */
export type IncrementalParseOptions = Omit<
  StructuralParseOptions,
  "trackPositions" | "baseOffset" | "tracker"
>;

/** Puts `newText` in place of the old source from `startOffset` up to `oldEndOffset`. */
export interface IncrementalEdit {
  startOffset: number;
  oldEndOffset: number;
  newText: string;
}

/** One version of a document. Later edits never change it. */
export interface IncrementalDocument {
  source: string;
  /** `buildZones` of the tree, made when it is first read. */
  zones: readonly Zone[];
  /** What `parseStructural` gives with positions, made when it is first read. */
  tree: readonly StructuralNode[];
  /** A copy of the options that it was parsed with. */
  parseOptions?: IncrementalParseOptions;
}

/** How a session works. Every edit is reparsed locally, so nothing here needs tuning. */
export interface IncrementalSessionOptions {
  /** `"full-only"` parses the whole document at each edit. The other two are the same. */
  strategy?: "auto" | "incremental-only" | "full-only";
  /** The default limits of `applyEditWithDiff`. */
  diff?: IncrementalDiffRefinementOptions;
  /** Has no effect. */
  sampleWindowSize?: number;
  /** Has no effect. */
  minSamplesForAdaptation?: number;
  /** Has no effect. */
  maxFallbackRate?: number;
  /** Has no effect. */
  switchToFullMultiplier?: number;
  /** Has no effect. */
  fullPreferenceCooldownEdits?: number;
  /** Has no effect. */
  maxEditRatioForIncremental?: number;
  /** Has no effect. */
  softZoneNodeCap?: number;
}

/** The document after an edit, and how it was made. */
export interface IncrementalSessionApplyResult {
  doc: IncrementalDocument;
  mode: "incremental" | "full-fallback";
  /**
   * Why the whole document was parsed. `INTERNAL_FULL_REBUILD` means that the options changed.
   * `UNKNOWN` and the two that begin with `AUTO` never occur.
   */
  fallbackReason?:
    | "INVALID_EDIT_RANGE"
    | "NEW_SOURCE_LENGTH_MISMATCH"
    | "EDIT_TEXT_MISMATCH"
    | "INTERNAL_FULL_REBUILD"
    | "FULL_ONLY_STRATEGY"
    | "UNKNOWN"
    | "AUTO_COOLDOWN"
    | "AUTO_LARGE_EDIT";
}

/** The same, with what changed in the tree. */
export interface IncrementalSessionApplyWithDiffResult extends IncrementalSessionApplyResult {
  diff: TokenDiffResult;
}

/** Keeps a document parsed while it is edited. Options given to a call replace those before. */
export interface IncrementalSession {
  getDocument: () => IncrementalDocument;
  /** Takes an edit and the source that results from it. */
  applyEdit: (
    edit: IncrementalEdit,
    newSource: string,
    options?: IncrementalParseOptions,
  ) => IncrementalSessionApplyResult;
  /** Like `applyEdit`, and also compares the old tree with the new. */
  applyEditWithDiff: (
    edit: IncrementalEdit,
    newSource: string,
    options?: IncrementalParseOptions,
    diffOptions?: IncrementalDiffRefinementOptions,
  ) => IncrementalSessionApplyWithDiffResult;
  /** Starts again from another source. */
  rebuild: (newSource: string, options?: IncrementalParseOptions) => IncrementalDocument;
}

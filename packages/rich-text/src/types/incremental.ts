import type { Zone } from "../zones";
import type { IncrementalDiffRefinementOptions, TokenDiffResult } from "./diff";
import type { StructuralNode } from "./node";
import type { StructuralParseOptions } from "./options";

/**
 * The options of an incremental parse. Positions are always tracked, and count from the start of
 * the document's own source.
 */
export type IncrementalParseOptions = Omit<
  StructuralParseOptions,
  "trackPositions" | "baseOffset" | "tracker"
>;

/** An edit that replaces the old source from `startOffset` up to `oldEndOffset` with `newText`. */
export interface IncrementalEdit {
  startOffset: number;
  oldEndOffset: number;
  newText: string;
}

/** One version of a document. Later edits never change this object. */
export interface IncrementalDocument {
  source: string;
  /** The result of `buildZones` for the tree. It is computed on first access. */
  zones: readonly Zone[];
  /** The result of `parseStructural`, with positions. It is computed on first access. */
  tree: readonly StructuralNode[];
  /** A copy of the options with which the document was parsed. */
  parseOptions?: IncrementalParseOptions;
}

/**
 * The options of an incremental session. Only the text around an edit is parsed again, so these
 * options need no tuning.
 */
export interface IncrementalSessionOptions {
  /**
   * `"full-only"` parses the whole document after each edit. The other two values both parse
   * incrementally, and behave the same. Default: `"auto"`.
   */
  strategy?: "auto" | "incremental-only" | "full-only";
  /**
   * The limits that `applyEditWithDiff` uses unless a call overrides them. Default: at most 512
   * operations, and no other limit.
   */
  diff?: IncrementalDiffRefinementOptions;
  /** Has no effect, and is accepted only for compatibility. Default: none. */
  sampleWindowSize?: number;
  /** Has no effect, and is accepted only for compatibility. Default: none. */
  minSamplesForAdaptation?: number;
  /** Has no effect, and is accepted only for compatibility. Default: none. */
  maxFallbackRate?: number;
  /** Has no effect, and is accepted only for compatibility. Default: none. */
  switchToFullMultiplier?: number;
  /** Has no effect, and is accepted only for compatibility. Default: none. */
  fullPreferenceCooldownEdits?: number;
  /** Has no effect, and is accepted only for compatibility. Default: none. */
  maxEditRatioForIncremental?: number;
  /** Has no effect, and is accepted only for compatibility. Default: none. */
  softZoneNodeCap?: number;
}

/** The document after an edit, and whether it was parsed incrementally or in full. */
export interface IncrementalSessionApplyResult {
  doc: IncrementalDocument;
  mode: "incremental" | "full-fallback";
  /**
   * The reason why the whole document was parsed. `INTERNAL_FULL_REBUILD` means that the options
   * changed. `UNKNOWN`, `AUTO_COOLDOWN` and `AUTO_LARGE_EDIT` never occur.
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

/** The document after an edit, together with the changes to its tree. */
export interface IncrementalSessionApplyWithDiffResult extends IncrementalSessionApplyResult {
  diff: TokenDiffResult;
}

/**
 * Keeps a document parsed while it is edited. Options that are passed to a call replace the
 * previous options.
 */
export interface IncrementalSession {
  /** Returns the current version of the document. */
  getDocument: () => IncrementalDocument;
  /** Applies an edit. `newSource` is the whole source after the edit. */
  applyEdit: (
    edit: IncrementalEdit,
    newSource: string,
    options?: IncrementalParseOptions,
  ) => IncrementalSessionApplyResult;
  /** Works like `applyEdit`, and also compares the old tree with the new tree. */
  applyEditWithDiff: (
    edit: IncrementalEdit,
    newSource: string,
    options?: IncrementalParseOptions,
    diffOptions?: IncrementalDiffRefinementOptions,
  ) => IncrementalSessionApplyWithDiffResult;
  /** Replaces the document with a new source, and parses all of it. */
  rebuild: (newSource: string, options?: IncrementalParseOptions) => IncrementalDocument;
}

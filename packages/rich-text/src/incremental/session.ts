import { diffChange } from "../diff/diff";
import { hasText } from "../engine";
import type {
  IncrementalEdit,
  IncrementalParseOptions,
  IncrementalSession,
  IncrementalSessionApplyResult,
  IncrementalSessionOptions,
} from "../types/incremental";
import type { Change, NodeRun } from "./change";
import { countNodes, createDocument, nodesOf, parseVersion, type Version } from "./document";
import { readAlike, snapshot } from "./options";
import { reparse } from "./reparse";

type Reason = IncrementalSessionApplyResult["fallbackReason"];

/** One edit's outcome. The segments before `from`, and the last `kept`, are the old ones. */
interface Step {
  version: Version;
  result: IncrementalSessionApplyResult;
  from: number;
  kept: number;
}

/** Comparing the rest of the two sources would cost more than the whole edit does. */
function findEditError(edit: IncrementalEdit, oldSource: string, newSource: string): Reason {
  const { startOffset: start, oldEndOffset: end, newText } = edit;
  const isRange = Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end;
  if (!isRange || end > oldSource.length) return "INVALID_EDIT_RANGE";
  if (typeof newText !== "string") return "EDIT_TEXT_MISMATCH";
  if (newSource.length !== oldSource.length - (end - start) + newText.length) {
    return "NEW_SOURCE_LENGTH_MISMATCH";
  }
  return newSource.startsWith(newText, start) ? undefined : "EDIT_TEXT_MISMATCH";
}

function changeOf(before: Version, { version: after, from, kept }: Step): Change {
  const runOf = ({ segments }: Version): NodeRun => ({
    nodes: nodesOf(segments, from, segments.length - kept),
    nodeCount: countNodes(segments),
  });
  const firstIndex = countNodes(before.segments.slice(0, from));
  return { firstIndex, before: runOf(before), after: runOf(after) };
}

/**
 * Creates a session that keeps a document parsed while it is edited. An edit takes about the same
 * time however long the document is.
 */
export function createIncrementalSession(
  source: string,
  options?: IncrementalParseOptions,
  { strategy, diff: diffLimits }: IncrementalSessionOptions = {},
): IncrementalSession {
  let current = parseVersion(source, options);

  function apply(edit: IncrementalEdit, text: string, options?: IncrementalParseOptions): Step {
    const { doc, segments: old, scanner } = current;
    const newSource = hasText(text) ? text : "";
    const hasNewOptions = options && !readAlike(options, doc.parseOptions ?? {});
    const fallbackReason =
      strategy === "full-only"
        ? "FULL_ONLY_STRATEGY"
        : (findEditError(edit, doc.source, newSource) ??
          (hasNewOptions ? "INTERNAL_FULL_REBUILD" : undefined));

    if (fallbackReason) {
      const version = (current = parseVersion(newSource, options ?? doc.parseOptions));
      const result = { doc: version.doc, mode: "full-fallback", fallbackReason } as const;
      return { version, result, from: 0, kept: 0 };
    }
    const { from, to, segments: fresh } = reparse(scanner, old, edit, newSource);
    const segments = old.slice(0, from).concat(fresh, old.slice(to));
    const next = createDocument(
      newSource,
      segments,
      options ? snapshot(options) : doc.parseOptions,
    );
    const version = (current = { doc: next, segments, scanner });
    return { version, result: { doc: next, mode: "incremental" }, from, kept: old.length - to };
  }

  return {
    getDocument: () => current.doc,
    applyEdit: (edit, newSource, options) => apply(edit, newSource, options).result,
    applyEditWithDiff(edit, newSource, options, diffOptions) {
      const before = current;
      const step = apply(edit, newSource, options);
      const { doc } = step.result;
      const explainsChange =
        !findEditError(edit, before.doc.source, doc.source) &&
        (!options || readAlike(options, before.doc.parseOptions ?? {}));
      const limits = { ...diffLimits, ...diffOptions };
      const diff = diffChange(changeOf(before, step), explainsChange ? edit : undefined, limits);
      return { ...step.result, diff };
    },
    rebuild: (newSource, options = current.doc.parseOptions) =>
      (current = parseVersion(newSource, options)).doc,
  };
}

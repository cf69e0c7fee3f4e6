import type { FileResult, Totals } from "../lint/result";

/**
 * Writes one report in pieces, each safe to print. Pieces are whole lines, so that progress and
 * messages on the same terminal do not run into them.
 */
export interface Format {
  /** Whether the pieces make one JSON document, with no room for other lines. */
  isOneDocument: boolean;
  head: string;
  /** Called only for a file with diagnostics or failures. */
  file(result: FileResult): Iterable<string>;
  tail(totals: Totals): string;
}

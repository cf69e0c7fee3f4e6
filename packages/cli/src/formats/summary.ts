import type { Totals } from "../lint/result";

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The totals of a run as a few sentences, or nothing if all is well. */
export function summaryOf({ errors, warnings, notes, fixable, fixedFiles }: Totals): string {
  const found = Object.entries({ error: errors, warning: warnings, note: notes })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => counted(count, noun));
  const sentences = [
    fixedFiles > 0 && `Fixed ${counted(fixedFiles, "file")}.`,
    found.length > 0 && `${found.join(", ")}.`,
    fixable > 0 && `${fixable} can be fixed with --fix.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

// In Markdown the text on two sides of a tag can join into almost anything, and only the reader can
// tell. So a fix of a tag is tried, and offered if the tree is then the same but for that tag.
//
// A reading for each fix would be quadratic. Fixes are dealt like cards into a few hands, so that
// neighbours are tried apart, and each hand is one reading. Those that pass are then tried all
// together, as `--fix` applies them. What the budget leaves untried is not offered.

import { inFullWidth } from "@yume-dsl/rich-text";
import type { Diagnostic, Fix } from "@yume-dsl/token-walker";
import { endOf, firstOverlapping, type Range, rangeOf, startOf } from "../../ranges";
import type { MarkdownDocument } from "../document";
import { type Candidate, suspectsAmong } from "./attempt";

/** Each allows so many readings, or more if they add up to no more than so many characters. */
const HANDS = { readings: 4, characters: 50_000 };
const ATTEMPTS = { readings: 24, characters: 1_000_000 };

const readingsOf = (budget: typeof HANDS, { text }: MarkdownDocument): number =>
  Math.max(budget.readings, Math.floor(budget.characters / text.length));

const everyOther = (groups: Candidate[][], first: 0 | 1): Candidate[] =>
  groups.flatMap((group) => group.filter((_, index) => index % 2 === first));

function without(candidates: Candidate[], dropped: Candidate[]): Candidate[] {
  const gone = new Set(dropped);
  return candidates.filter((candidate) => !gone.has(candidate));
}

function harmlessApart(candidates: Candidate[], document: MarkdownDocument): Candidate[] {
  const count = Math.min(candidates.length, readingsOf(HANDS, document));
  const hands = Array.from({ length: count }, (): Candidate[] => []);
  candidates.forEach((candidate, index) => hands[index % count].push(candidate));

  const passed = new Set<Candidate>();
  const attempts = readingsOf(ATTEMPTS, document);
  for (let next = 0; next < Math.min(hands.length, attempts); next++) {
    const suspects = suspectsAmong(hands[next], document);
    for (const candidate of without(hands[next], suspects.flat())) passed.add(candidate);
    // A lone suspect is guilty.
    const unclear = suspects.filter((group) => group.length > 1);
    if (unclear.length > 0) hands.push(everyOther(unclear, 0), everyOther(unclear, 1));
  }
  return candidates.filter((candidate) => passed.has(candidate));
}

function harmlessTogether(candidates: Candidate[], document: MarkdownDocument): Candidate[] {
  let kept = candidates;
  for (let attempts = readingsOf(ATTEMPTS, document); attempts > 0 && kept.length > 0; attempts--) {
    const suspects = suspectsAmong(kept, document);
    if (suspects.length === 0) return kept;
    const lone = suspects.filter((group) => group.length === 1).flat();
    kept = without(kept, [...lone, ...everyOther(suspects, 1)]);
  }
  return [];
}

/** Where each tag ends, or each thing that was meant as one, by its start. */
function tagEndsOf({ survey, problems }: MarkdownDocument): Map<number, number> {
  return new Map([
    ...problems.map(
      ({ position, closer }) => [position.start.offset, (closer ?? position).end.offset] as const,
    ),
    ...survey.tags.map((tag) => [startOf(tag), endOf(tag)] as const),
  ]);
}

/** The reader may have paired such a head with a far closer, which is then no part of its tag. */
const isInlineInEitherWidth = (
  { start, end }: Range,
  { text, language }: MarkdownDocument,
): boolean =>
  inFullWidth(text.slice(Math.max(start, end - language.syntax.endTag.length), end)) ===
  inFullWidth(language.syntax.endTag);

function targetOf({ span, fix }: Diagnostic, tagEnd: number, document: MarkdownDocument): Range {
  const target = rangeOf(span);
  if (!isInlineInEitherWidth(target, document)) target.end = Math.max(target.end, tagEnd);
  for (const edit of fix!.edits) {
    target.start = Math.min(target.start, edit.span.start.offset);
    target.end = Math.max(target.end, edit.span.end.offset);
  }
  return target;
}

const madeFromTree = new WeakSet<Fix>();

/** Marks the fix of a rule that reads Markdown's tree, and so knows of the markers that it covers. */
export function fromTree(fix: Fix): Fix {
  madeFromTree.add(fix);
  return fix;
}

/** An edit that covers code or markers was made without seeing them. */
const isBlind = ({ edits }: Fix, { hidden }: MarkdownDocument): boolean =>
  edits
    .map(({ span }) => rangeOf(span))
    .some(({ start, end }) => firstOverlapping(hidden, start, end));

/** Takes away the fixes that would do harm. The diagnostics come in the order of the text. */
export function withHarmlessFixes(
  diagnostics: Diagnostic[],
  document: MarkdownDocument,
): Diagnostic[] {
  // Many diagnostics may share one fix.
  const firstWith = new Map<Fix, Diagnostic>();
  for (const each of diagnostics)
    if (each.fix && !firstWith.has(each.fix)) firstWith.set(each.fix, each);
  if (firstWith.size === 0) return diagnostics;

  const ours = new Set(document.reading.hostProblems!.map(({ fix }) => fix));
  const tagEnds = tagEndsOf(document);
  const offered = new Set<Fix>();
  const candidates: Candidate[] = [];
  for (const [fix, diagnostic] of firstWith) {
    if (!ours.has(fix) && !madeFromTree.has(fix) && isBlind(fix, document)) continue;
    const tagEnd = tagEnds.get(diagnostic.span.start.offset);
    // A custom rule about the text itself may mean to change its Markdown.
    if (tagEnd === undefined) offered.add(fix);
    else candidates.push({ diagnostic, target: targetOf(diagnostic, tagEnd, document) });
  }
  const apart = harmlessApart(candidates, document);
  const harmless = candidates.length > 1 ? harmlessTogether(apart, document) : apart;
  for (const { diagnostic } of harmless) offered.add(diagnostic.fix!);
  return diagnostics.map(({ fix, ...rest }) => (fix && offered.has(fix) ? { ...rest, fix } : rest));
}

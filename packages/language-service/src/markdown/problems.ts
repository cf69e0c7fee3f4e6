// The tree's problems, as the rules take them.

import type { Problem, Root } from "@yume-dsl/markdown-next";
import type { LineIndex, SourcePosition } from "@yume-dsl/rich-text";
import type { Fix, HostProblem } from "@yume-dsl/token-walker";
import { endOf, spanOf, startOf } from "../ranges";
import { continuationOf } from "./mask";
import { containerAt, pathAt } from "./survey";

export const isLimit = ({ code }: Problem): boolean => code.endsWith("_LIMIT");

export function isInAlertTitle(problem: Problem, root: Root): boolean {
  if (problem.code !== "TAG_IN_PLAIN_TEXT") return false;
  const holder = pathAt(root, startOf(problem)).at(-1)!;
  return holder.type === "blockquote" && spanOf(holder).start.line === problem.position.start.line;
}

/** Tells what to move, if a tag's closer stands outside the item or blockquote of its opener. */
function describeLeaving(problem: Problem, text: string, root: Root): string | undefined {
  const { position, closer } = problem;
  const holder = containerAt(root, position.start.offset);
  if (!holder || closer!.start.offset < endOf(holder)) return undefined;
  const [head, end] = [position, closer!].map(({ start, end }) =>
    text.slice(start.offset, end.offset),
  );
  const summary = problem.message.slice(0, problem.message.indexOf(":"));
  const [place, how] =
    holder.type === "blockquote"
      ? ["blockquote", "begin each line with `>`"]
      : [holder.type === "listItem" ? "list item" : "footnote", "indent each line under it"];
  return `${summary}: move the body and \`${end}\` into the ${place} of \`${head}\`: ${how}.`;
}

/** Gives a closer the indentation of its opener, if that is all that differs between their lines. */
function indentationFix(
  { position, closer }: Problem,
  text: string,
  lines: LineIndex,
): Fix | undefined {
  const before = ({ offset, column }: SourcePosition): string =>
    text.slice(offset - column + 1, offset);
  const written = before(closer!.start);
  if (/[^\s>]/.test(written)) return undefined;
  const opening = before(position.start);
  if (/[^\s>\d.)*+-]/.test(opening)) return undefined;
  const newText = continuationOf(opening);
  if (newText === written || newText.replace(/\s/g, "") !== written.replace(/\s/g, ""))
    return undefined;
  const span = { start: lines.resolve(closer!.start.offset - written.length), end: closer!.start };
  return { description: "Indent the closer to match its opener", edits: [{ span, newText }] };
}

export function hostProblemOf(
  problem: Problem,
  text: string,
  root: Root,
  lines: LineIndex,
): HostProblem {
  const { code, message, position: span, closer } = problem;
  if (!closer || (code !== "RAW_NOT_CLOSED" && code !== "BLOCK_NOT_CLOSED"))
    return { code, message, span };
  return {
    code,
    span,
    message: describeLeaving(problem, text, root) ?? message,
    fix: indentationFix(problem, text, lines),
  };
}

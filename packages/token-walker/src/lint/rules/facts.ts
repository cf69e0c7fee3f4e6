import type { StructuralNode } from "@yume-dsl/rich-text";
import type { LintContext } from "../types";
import { withFullWidthTags } from "./full-width";
import { findLooseClosers } from "./loose-closers";
import { type TagErrors, pairTagErrors } from "./tag-errors";
import { Scanned } from "./scanned";

/** What the recommended rules know about one document. They share it, so it is scanned once. */
export class Facts extends Scanned {
  readonly tagErrors: TagErrors;

  constructor(ctx: LintContext) {
    super(ctx);
    this.tagErrors = ctx.hostProblems
      ? pairTagErrors([], [])
      : pairTagErrors(withFullWidthTags(ctx.tree, this), findLooseClosers(ctx.tree, this));
  }
}

const factsByTree = new WeakMap<StructuralNode[], Facts>();

export function factsOf(ctx: LintContext): Facts {
  let facts = factsByTree.get(ctx.tree);
  if (!facts) factsByTree.set(ctx.tree, (facts = new Facts(ctx)));
  return facts;
}

import type { LintRule } from "../types";
import { createMaxNestingDepthRule, maxNestingDepthRule } from "./max-nesting-depth";
import { createNoEmptyTagRule, noEmptyTagRule } from "./no-empty-tag";
import { noUnknownTagRule } from "./no-unknown-tag";
import { noUnsupportedFormRule } from "./no-unsupported-form";
import { syntaxRule } from "./syntax";

/** The lint rules that suit any project. You can pass this list as the `rules` option. */
export const recommendedRules: LintRule[] = [
  syntaxRule,
  noUnknownTagRule,
  noUnsupportedFormRule,
  noEmptyTagRule,
  maxNestingDepthRule,
];

export {
  createMaxNestingDepthRule,
  createNoEmptyTagRule,
  maxNestingDepthRule,
  noEmptyTagRule,
  noUnknownTagRule,
  noUnsupportedFormRule,
  syntaxRule,
};

import type { TagSet } from "@yume-dsl/render";
import type { ParseOptions } from "@yume-dsl/rich-text";
import type { LintRule } from "@yume-dsl/token-walker";
import { attributeRules } from "./attributes";
import { createNoIgnoredContentRule, createNoMisplacedTagRule } from "./content";
import { createNoEmptyTagRuleFor } from "./no-empty-tag";
import { noExtraCellsRule } from "./no-extra-cells";
import { createNoFullWidthDividerRule } from "./no-full-width-divider";
import { noIndentedChildTagRule } from "./no-indented-child-tag";
import { noLimitReachedRule } from "./no-limit-reached";
import { noPrettierDamageRule } from "./no-prettier-damage";
import { noTagInHtmlRule } from "./no-tag-in-html";
import { createNoTagInTitleRule } from "./no-tag-in-title";
import { noTagLikeFormulaRule } from "./no-tag-like-formula";
import { noUndefinedReferenceRule } from "./no-undefined-reference";
import { noUnusedFootnoteRule } from "./no-unused-footnote";
import { createNoInvalidParamRule, createNoMissingParamRule } from "./params";

/** The recommended rules that need more than the parser knows: the tags' params, or Markdown. */
export const documentRules = (tags: TagSet, ownHandlers: ParseOptions): LintRule[] => [
  createNoFullWidthDividerRule(tags),
  createNoMissingParamRule(tags),
  createNoInvalidParamRule(tags),
  ...attributeRules(tags),
  createNoMisplacedTagRule(tags),
  createNoIgnoredContentRule(tags),
  createNoEmptyTagRuleFor(tags, ownHandlers),
  createNoTagInTitleRule(tags),
  noTagInHtmlRule,
  noTagLikeFormulaRule,
  noPrettierDamageRule,
  noUnusedFootnoteRule,
  noUndefinedReferenceRule,
  noIndentedChildTagRule,
  noExtraCellsRule,
  noLimitReachedRule,
];

import type { TagSet } from "@yume-dsl/render";
import { createNoEmptyTagRule, type LintRule } from "@yume-dsl/token-walker";
import { attributeRules } from "./attributes";
import {
  createNoIgnoredContentRule,
  createNoMisplacedTagRule,
  namesWithoutContent,
} from "./content";
import { noExtraCellsRule } from "./no-extra-cells";
import { createNoFullWidthDividerRule } from "./no-full-width-divider";
import { noLimitReachedRule } from "./no-limit-reached";
import { noTagInHtmlRule } from "./no-tag-in-html";
import { createNoTagInTitleRule } from "./no-tag-in-title";
import { noTagLikeFormulaRule } from "./no-tag-like-formula";
import { noUnusedFootnoteRule } from "./no-unused-footnote";
import { createNoInvalidParamRule, createNoMissingParamRule } from "./params";

/** The recommended rules that need more than the parser knows: the tags' params, or Markdown. */
export const documentRules = (tags: TagSet): LintRule[] => [
  createNoFullWidthDividerRule(tags),
  createNoMissingParamRule(tags),
  createNoInvalidParamRule(tags),
  ...attributeRules(tags),
  createNoMisplacedTagRule(tags),
  createNoIgnoredContentRule(tags),
  createNoEmptyTagRule(namesWithoutContent(tags)),
  createNoTagInTitleRule(tags),
  noTagInHtmlRule,
  noTagLikeFormulaRule,
  noUnusedFootnoteRule,
  noExtraCellsRule,
  noLimitReachedRule,
];

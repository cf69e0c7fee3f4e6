import type { TagDefinition, TagSet } from "@yume-dsl/render";
import { createNoEmptyTagRule, type LintRule } from "@yume-dsl/token-walker";
import { attributeRules } from "./attributes";
import { createNoIgnoredContentRule, createNoMisplacedTagRule } from "./content";
import { noExtraCellsRule } from "./no-extra-cells";
import { createNoFullWidthDividerRule } from "./no-full-width-divider";
import { noLimitReachedRule } from "./no-limit-reached";
import { noTagInHtmlRule } from "./no-tag-in-html";
import { createNoTagInTitleRule } from "./no-tag-in-title";
import { noTagLikeFormulaRule } from "./no-tag-like-formula";
import { noUnusedFootnoteRule } from "./no-unused-footnote";
import { createNoInvalidParamRule, createNoMissingParamRule } from "./params";

/** Such a tag may show something that its author has not written, so it must not be removed. */
const needsNoContent = ({ content, load, attributes }: TagDefinition): boolean =>
  content === "none" || Boolean(load ?? attributes);

/** The recommended rules that need more than the parser knows: the tags' params, or Markdown. */
export const documentRules = (tags: TagSet): LintRule[] => [
  createNoFullWidthDividerRule(tags),
  createNoMissingParamRule(tags),
  createNoInvalidParamRule(tags),
  ...attributeRules(tags),
  createNoMisplacedTagRule(tags),
  createNoIgnoredContentRule(tags),
  createNoEmptyTagRule(Object.keys(tags).filter((name) => needsNoContent(tags[name]))),
  createNoTagInTitleRule(tags),
  noTagInHtmlRule,
  noTagLikeFormulaRule,
  noUnusedFootnoteRule,
  noExtraCellsRule,
  noLimitReachedRule,
];

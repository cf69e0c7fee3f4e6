import { isSafeUrl } from "@yume-dsl/rich-text/elements";
import type * as Mdast from "mdast";
import { defineExtension, defineVariants, type Feature } from "../../core/extension";
import type { InlineRule } from "../../core/inline/parser";
import { always, holding } from "../../core/inline/tail";
import type { Extension, Flags } from "../../core/options";
import type { Output } from "../../core/output/output";
import { Precedence, type RuleRow } from "../../core/rule-table";
import { HtmlBalancer } from "./balancer";
import { startHtmlBlock } from "./block";
import { startComment } from "./comment";
import { anyHtml, elementAsText, minimalHtml } from "./inline";
import { NestingWriter } from "./nesting-writer";
import { HALF_COMMENT, HALF_TAG } from "./tail";
import { filterTags, isComment, tidyEmptyElement } from "./tokenizer";

function writeAsText(
  html: string,
  isInline: boolean,
  mode: Flags["html"],
  { writer }: Output,
): void {
  if (mode === "minimal" && /^<br\s*\/?>$/i.test(html)) return writer.leaf("br");
  if (mode === "minimal" && isComment(html.trim())) return;
  if (!isInline) writer.open("p");
  writer.text(html);
  if (!isInline) writer.close("p");
}

function passOn(html: string, isInline: boolean, mode: Flags["html"], output: Output): void {
  const { dialect, entities } = output.rules.settings;
  const guard = output.guard as HtmlBalancer | undefined;
  if (mode === "safe") return guard!.raw(html);
  const tidy = isInline && dialect.tidiesEmptyElements ? tidyEmptyElement(html, entities) : html;
  if (guard) guard.raw(filterTags(tidy, dialect));
  else output.writer.html!(filterTags(tidy, dialect));
}

/** A tree may have any `html` node, whatever mode it is then written in. */
const nodesOf = (mode: Flags["html"], write: typeof passOn): Feature["nodes"] => ({
  html: {
    isHidden: ({ value }: Mdast.Html) => typeof mode === "string" && isComment(value.trim()),
    writeBlock: ({ value }: Mdast.Html, output) => write(value, false, mode, output),
    writeInline: ({ value }: Mdast.Html, output) => write(value, true, mode, output),
  },
});

const textNodes = nodesOf(false, writeAsText);

/** For the lean renderer. Unlike `rawHtml(false)` it has no rule, and so notes no element. */
export const htmlAsText = defineExtension({ name: "html", value: false, nodes: textNodes });

const noteElement: RuleRow<InlineRule> = [Precedence.AfterCommonMark, ["<"], elementAsText];

const asText: Feature = { inlineRules: [noteElement], nodes: textNodes };

const halfComment: RuleRow<InlineRule> = [
  Precedence.AfterCommonMark,
  ["<"],
  holding(HALF_COMMENT, always),
];

const minimal: Feature = {
  blockRules: [[Precedence.BeforeCommonMark, ["<"], startComment]],
  inlineRules: [[Precedence.AfterCommonMark, ["<"], minimalHtml], noteElement],
  tailRules: [halfComment, [Precedence.AfterCommonMark, ["<"], holding(/<br\s+\/?/i, always)]],
  nodes: nodesOf("minimal", writeAsText),
};

const halfTag = holding(new RegExp(`(?=..)${HALF_TAG.source}`), always);

const whole = (mode: true | "safe"): Feature => ({
  blockRules: [[Precedence.BeforeCommonMark, ["<"], startHtmlBlock]],
  inlineRules: [[Precedence.AfterCommonMark, ["<"], anyHtml]],
  tailRules: [halfComment, [Precedence.AfterCommonMark, ["<"], halfTag]],
  nodes: nodesOf(mode, passOn),
  output: {
    guard(writer, { settings, allowUrl, nestsLater }, takesHtml, outer) {
      if (mode === true && takesHtml) return undefined;
      const policy = mode === "safe" ? (allowUrl ?? isSafeUrl) : undefined;
      const nesting = policy && !nestsLater ? new NestingWriter(writer) : undefined;
      const around = outer as HtmlBalancer | undefined;
      const balancer = new HtmlBalancer(nesting ?? writer, settings.entities, policy, around);
      balancer.nesting = nesting;
      return balancer;
    },
  },
});

const variant = defineVariants("html", (mode) =>
  !mode ? asText : mode === "minimal" ? minimal : whole(mode),
);

/**
 * Adds raw HTML.
 * @param mode A value of the option `html`. Default: `"minimal"`.
 */
export const rawHtml = (mode: Flags["html"] = "minimal"): Extension => variant(mode);

// The nodes are declared field for field as in `mdast-util-math`, so that a program may load both.

import type * as Mdast from "mdast";
import { defineVariants, type Feature } from "../../core/extension";
import type { Extension, Flags } from "../../core/options";
import { writeCodeElement } from "../../core/output/code";
import type { Output } from "../../core/output/output";
import { isPending } from "../../core/pending";
import { Precedence } from "../../core/rule-table";
import { startFormula, startFormulaAfterText } from "./block";
import { CITED, dollarFormula, latexFormula, openDollarFormula, openLatexFormula } from "./inline";

/** The mdast node of a formula on lines of its own. */
export interface Math extends Mdast.Literal {
  type: "math";
  meta?: string | null | undefined;
  data?: Mdast.Data | undefined;
}

/** The mdast node of a formula within a line. */
export interface InlineMath extends Mdast.Literal {
  type: "inlineMath";
  data?: Mdast.Data | undefined;
}

declare module "mdast" {
  interface RootContentMap {
    math: Math;
    inlineMath: InlineMath;
  }
  interface BlockContentMap {
    math: Math;
  }
  interface PhrasingContentMap {
    inlineMath: InlineMath;
  }
}

/** KaTeX refuses `\tag` and these environments in a formula that is not displayed. */
const DISPLAY_ONLY =
  /\\tag(?![A-Za-z])|\\begin\s*\{(?:align|alignat|gather|equation|split|CD)\*?\}/;

export const isDisplayed = ({ type, value }: Math | InlineMath): boolean =>
  type === "math" || DISPLAY_ONLY.test(value);

// The elements are remark's, so that a set-up of KaTeX or MathJax for those finds them.
const DISPLAYED = Object.freeze({ class: "language-math math-display" });
const INLINE = Object.freeze({ class: "language-math math-inline" });

function writeFormula(node: Math | InlineMath, { writer, rules }: Output): void {
  const { type, value } = node;
  const display = type === "math";
  const html =
    writer.html && rules.typeset?.(value, isDisplayed(node), { pending: isPending(node) });
  if (html !== undefined) return writer.html!(html);
  if (display) writer.open("pre");
  writeCodeElement(value, writer, display ? DISPLAYED : INLINE);
  if (display) writer.close("pre");
}

const nodes: Feature["nodes"] = {
  math: { fields: ["meta", "value"], writeBlock: writeFormula },
  inlineMath: { writeInline: writeFormula },
};

/** Holds back half the `$$` that ends a block. */
const cutLine: Feature["cutLine"] = (line, isHeld, { verbatim }) =>
  !isHeld && line.endsWith("$") && !line.endsWith("$$") && (verbatim || line.includes("$$"))
    ? line.length - 1
    : undefined;

/** A citation at the start of a line begins as a block does. */
const HALF_CITATION = new RegExp(`^\\\\\\[${CITED.source}(?:\\\\\\]?\\s*)?$`);

function syntaxWith(latex: string[]): Feature {
  return {
    takes: (marker) => marker[0] === "$",
    blockRules: [[Precedence.BeforeCommonMark, ["$", ...latex], startFormula]],
    inlineRules: [
      [Precedence.BeforeTags, latex, latexFormula],
      [Precedence.AfterTags, ["$"], dollarFormula],
    ],
    tailRules: [
      [Precedence.BeforeTags, latex, openLatexFormula],
      [Precedence.AfterTags, ["$"], openDollarFormula],
    ],
    parsing: { startAfterText: startFormulaAfterText },
    holdsLine: (rest) => latex.length > 0 && HALF_CITATION.test(rest),
    cutLine,
  };
}

const variant = defineVariants("math", (mode) => ({
  ...(mode && syntaxWith(mode === "latex" ? ["\\"] : [])),
  nodes,
}));

/**
 * Adds formulae between `$` or `$$`.
 * @param mode A value of the option `math`. Default: `true`.
 */
export const math = (mode: Flags["math"] = true): Extension => variant(mode);

import type { InlineMath, Math } from "@yume-dsl/markdown-next";
import { treeOf } from "@yume-dsl/markdown-next/internal";
import type { Paragraph } from "mdast";
import type { Handle } from "mdast-util-to-markdown";
import type { Language } from "../language";

/** So many characters after a formula decide whether its dollar sign closes it, as in `$n$th`. */
const LOOKAHEAD = 3;

/** A line of a paragraph that is indented so far stays in it, whatever it begins with. */
export const STARTS_NO_BLOCK = "    ";

export const writeFormulaBlock: Handle = ({ value }: Math) =>
  value ? `$$\n${value}\n$$` : "$$\n$$";

/** The rules that tell a formula from a price are the parser's, so it is asked about each spelling. */
export function inlineFormulaHandler({ settings }: Language): Handle {
  const write: Handle = ({ value }: InlineMath, parent, state, { before }) => {
    const index = state.indexStack.at(-1)!;
    const next = parent?.children[index + 1];
    const after =
      next?.type === "text" ? next.value.slice(0, LOOKAHEAD).replace(/[$\\]/g, ".") : "";
    const spellings = [`$${value}$`, `$$${value}$$`, `$$ ${value} $$`, `\\(${value}\\)`];
    const readsBack = (spelling: string): boolean => {
      const [paragraph] = treeOf(`a ${spelling}${after}`, settings).children as Paragraph[];
      const formula = paragraph.children?.[1];
      return formula?.type === "inlineMath" && formula.value === value;
    };
    const spelling = spellings.find(readsBack) ?? spellings[1];
    if (before === "\n" && index > 0 && spelling.startsWith("$$"))
      return STARTS_NO_BLOCK + spelling;
    return state.stack.includes("tableCell") ? spelling.replaceAll("|", "\\|") : spelling;
  };
  return Object.assign(write, { peek: () => "$" });
}

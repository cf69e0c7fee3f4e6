import { LONGEST_HELD } from "@yume-dsl/markdown-next/internal";
import { type Draft, elementDraft } from "@yume-dsl/render/internal/components";
import type { ShownFormula } from "../memory";
import { type Context, isPending, make, nodeOf, pendingMarkOf, SCROLLS } from "./context";

export interface Formula {
  id: string;
  tex: string;
  display: boolean;
  /** Whether neither `typeset` nor `elements` has changed what the renderer gives for it. */
  isPlain: boolean;
}

/** An inline formula that is shorter fits any screen, and is no stop for the Tab key. */
const SHORTEST_SCROLLING = 40;

/** A long formula is typeset again only when it has grown by this share, which keeps the time linear. */
const GROWTH_TO_RENEW = 1 / 32;

function wrap(original: Draft, { id, tex, display }: Formula, content: readonly Draft[]): Draft {
  const isInline = nodeOf(original)!.type === "inlineMath";
  const attributes = {
    class: display ? "yume-math yume-math-display" : "yume-math",
    dir: "ltr",
    ...((display || tex.length >= SHORTEST_SCROLLING) && SCROLLS),
    ...pendingMarkOf(original),
  };
  return { ...elementDraft(isInline ? "span" : "div", attributes, content), identity: id };
}

function stillHolds(last: ShownFormula, { tex, display }: Formula, pending: boolean): boolean {
  if (last.display !== display || last.pending !== pending || !tex.startsWith(last.tex))
    return false;
  const mayWait = pending ? (last.tex.length - LONGEST_HELD) * GROWTH_TO_RENEW : 0;
  return tex.length - last.tex.length <= Math.max(0, mayWait);
}

export function formulaOf(
  original: Draft,
  formula: Formula,
  { abilities, need, memory }: Context,
): Draft {
  const { id, tex, display, isPlain } = formula;
  const typesetter = isPlain && abilities.typesetter && need(abilities.typesetter);
  if (!typesetter) return wrap(original, formula, [original]);
  const pending = isPending(original);
  const last = memory.formulae.get(id);
  if (last && stillHolds(last, formula, pending)) return last.draft;
  const lastGood = last?.typeset && tex.startsWith(last.typeset.tex) ? last.typeset : undefined;
  const typeset = typesetter(tex, display, pending) ?? lastGood;
  // What could not be typeset is shown as source, unless more of it may mend that.
  const rest = tex.slice(typeset?.tex.length).trim();
  const showsRest = rest !== "" && !(pending && rest.length <= LONGEST_HELD);
  const source = typeset ? make("code", {}, rest) : original;
  const draft = wrap(original, formula, [
    ...(typeset?.drafts ?? []),
    ...(showsRest ? [source] : []),
  ]);
  memory.formulae.set(id, { tex, display, pending, typeset, draft });
  return draft;
}

import type { AnyNode } from "./nodes";

const OPENING: Record<string, string> = { "”": "“", "’": "‘" };

/**
 * Astro runs `remark-smartypants` before any plugin of the user's. That reads the content of a tag
 * straight on from the param before it, and so takes a quotation mark at its start for a closing one.
 */
export function mendOpeningQuote(argument: AnyNode): void {
  if (!/^[*_~[]*["']/.test(argument.value ?? "")) return;
  let first = argument;
  while (first.children?.length) first = first.children[0];
  if (first.type === "text") first.value = first.value!.replace(/^[”’]/, (mark) => OPENING[mark]);
}

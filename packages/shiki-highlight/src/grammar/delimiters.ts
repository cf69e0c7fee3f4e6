import { escapeRegex, type SyntaxInput } from "@yume-dsl/rich-text";
import { type CompoundDelimiter, delimiterParts } from "../delimiter-parts";
import type { Patterns } from "./patterns";
import { type Scope, SCOPES } from "./scopes";
import type { BodyForm, Captures } from "./types";

/** A pattern, and the scopes of its groups. */
export interface Marked {
  pattern: string;
  captures: Captures;
}

export const marked = (pattern: string, ...scopes: Scope[]): Marked => ({
  pattern,
  captures: Object.fromEntries(scopes.map((scope, index) => [index + 1, { name: SCOPES[scope] }])),
});

export interface MarkedDelimiters {
  endTag: Marked;
  openers: Record<BodyForm, Marked>;
  closers: Record<BodyForm, Marked>;
}

/** The compound delimiters, with a scope for each of their parts. */
export function markedDelimiters(
  syntax: SyntaxInput,
  { enders, lineEnd }: Patterns,
): MarkedDelimiters {
  const parts = delimiterParts(syntax);
  const delimiter = (token: CompoundDelimiter, before: string, after = ""): Marked => {
    const operator = token === "endTag" ? "tagEnd" : token;
    const scopes = { bracket: "argumentsEnd", operator, end: "endWord", punct: "tagEnd" } as const;
    const groups = parts[token].map(({ text }) => `(${escapeRegex(text)})`).join("");
    return marked(before + groups + after, ...parts[token].map(({ role }) => scopes[role]));
  };
  return {
    endTag: delimiter("endTag", `(?=${enders.inline})`),
    openers: {
      raw: delimiter("rawOpen", `(?=${enders.raw})`),
      block: delimiter("blockOpen", `(?=${enders.block})`),
    },
    closers: {
      raw: delimiter("rawClose", "", lineEnd),
      block: delimiter("blockClose", "", lineEnd),
    },
  };
}

import {
  escapableIn,
  isSameSyntax,
  resolveSyntax,
  type SyntaxConfig,
  type SyntaxInput,
} from "@yume-dsl/syntax";
import { defaultSyntax } from "../scope";
import { codesOf } from "../strings";

/** What a token may do inside arguments. */
export const enum Role {
  Escape,
  BlockClose,
  EndTag,
  RawOpen,
  BlockOpen,
  TagClose,
  Divider,
  Prefix,
  TagOpen,
}

export interface Delimiter {
  role: Role;
  codes: number[];
}

/** Characters are looked up by their low byte, so that one small table serves any script. */
export const LOW_BYTE = 0xff;

/** A syntax, arranged for scanning. */
export interface Lexicon {
  syntax: SyntaxConfig;
  /** 1 for each character that may start a delimiter. */
  stops: Uint8Array;
  /** For each such character, the delimiters to try in arguments, in order of precedence. */
  delimiters: Delimiter[][];
  escapableAtRoot: string[];
  escapableInBlock: string[];
  escapableInArguments: string[];
}

function compile(syntax: SyntaxConfig): Lexicon {
  const first = [
    { role: Role.Escape, text: syntax.escapeChar },
    { role: Role.BlockClose, text: syntax.blockClose },
  ];
  const endsOfArguments = [
    { role: Role.EndTag, text: syntax.endTag },
    { role: Role.RawOpen, text: syntax.rawOpen },
    { role: Role.BlockOpen, text: syntax.blockOpen },
    { role: Role.TagClose, text: syntax.tagClose },
  ].filter(({ text }) => text.startsWith(syntax.tagClose));
  const longestFirst = [
    ...endsOfArguments,
    { role: Role.Divider, text: syntax.tagDivider },
    { role: Role.Prefix, text: syntax.tagPrefix },
    { role: Role.TagOpen, text: syntax.tagOpen },
  ].sort((a, b) => b.text.length - a.text.length);

  const stops = new Uint8Array(LOW_BYTE + 1);
  const delimiters = Array.from(stops, (): Delimiter[] => []);
  for (const { role, text } of [...first, ...longestFirst]) {
    const slot = text.charCodeAt(0) & LOW_BYTE;
    stops[slot] = 1;
    delimiters[slot].push({ role, codes: codesOf(text) });
  }
  return {
    syntax,
    stops,
    delimiters,
    escapableAtRoot: escapableIn("root", syntax),
    escapableInBlock: escapableIn("block", syntax),
    escapableInArguments: escapableIn("args", syntax),
  };
}

const defaultLexicon = compile(defaultSyntax);
const compiled = new WeakMap<Partial<SyntaxInput>, Lexicon>();

/** Throws if the syntax cannot be parsed. */
export function lexiconFor(overrides?: Partial<SyntaxInput>): Lexicon {
  if (!overrides) return defaultLexicon;
  let lexicon = compiled.get(overrides);
  // The caller owns the object, and may have changed it since.
  if (!lexicon || !isSameSyntax(lexicon.syntax, overrides)) {
    lexicon = compile(resolveSyntax(overrides));
    compiled.set(overrides, lexicon);
  }
  return lexicon;
}

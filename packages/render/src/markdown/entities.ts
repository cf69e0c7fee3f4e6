// Entities for bundles that leave out the whole table of HTML, which is a fifth of the parser.

import type { Extension } from "@yume-dsl/markdown-next/extensions";
import { defineExtension, type Settings } from "@yume-dsl/markdown-next/internal";
import { characterEntitiesHtml4 } from "character-entities-html4";
import { replaceCodePoint } from "entities/decode";

/** Today's HTML has other angle brackets than HTML 4. */
export const COMMON_ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({ ...characterEntitiesHtml4, apos: "'", lang: "⟨", rang: "⟩" }),
);

type LookUp = (name: string) => string | undefined;

/** Decodes numeric entities, and the names for which `lookUp` gives a text. */
export function decodersOf(lookUp: LookUp): Settings["entities"] {
  const decode = (text: string): string =>
    text.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (source, number?: string, name?: string) =>
      number
        ? String.fromCodePoint(replaceCodePoint(Number(`0${number}`)))
        : (lookUp(name!) ?? source),
    );
  return { reference: decode, text: decode, attribute: decode };
}

export const entitiesBy = (lookUp: LookUp): Extension =>
  defineExtension({ name: "entities", parsing: { entities: decodersOf(lookUp) } });

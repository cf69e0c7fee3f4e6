import { defineExtension } from "../core/extension";
import type { Extension } from "../core/options";

const ID = /(?<!\\)(?:\\\\)*(\{(?:#(?:([\p{L}\p{M}\p{N}_.:-]+)(\})?)?)?)$/u;

const extension = defineExtension({
  name: "explicitHeadingIds",
  openers: [{ text: "{#", midWord: true }],
  parsing: {
    findHeadingId(text, isOpen) {
      const [, source, id, end] = ID.exec(text) ?? [];
      // Half an id at the end of a stream is held back.
      if (!source || !(end || isOpen)) return undefined;
      return { start: text.length - source.length, id: end && id };
    },
  },
});

/**
 * Lets an author set the id of a heading: `## Install {#setup}` gets the id `setup`. With a
 * backslash before the brace, `{#setup}` stays text.
 */
export const explicitHeadingIds = (): Extension => extension;

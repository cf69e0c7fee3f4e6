// The beginnings of raw HTML that has not ended. Each is tried only on a short text.

import { HALF_REFERENCE } from "../../commonmark/escapes";

const QUOTED = /=\s*(?:"[^"]*(?:"|$)|'[^']*(?:'|$))/;

export const HALF_TAG = new RegExp(`</?(?:[A-Za-z](?:[^<>=]|=(?!\\s*["'])|${QUOTED.source})*)?`);

export const HALF_COMMENT = /<!-?|<!(?=--)(?![^]*-->)[^]*/;

const HALF_MARKUP = new RegExp(
  `(?:${[HALF_TAG, HALF_COMMENT, HALF_REFERENCE].map(({ source }) => source).join("|")})$`,
);

/** The length of what may still become markup at the end of an HTML block. */
export const lengthOfHalfMarkup = (tail: string): number => HALF_MARKUP.exec(tail)?.[0].length ?? 0;

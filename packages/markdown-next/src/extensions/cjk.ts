import { defineExtension } from "../core/extension";
import type { Extension } from "../core/options";

/** Chinese, Japanese and Korean letters, their punctuation, and full-width forms. */
export const CJK =
  /[\p{sc=Han}\p{sc=Hangul}\u2E80-\u33FF\uFE10-\uFE1F\uFE30-\uFE6F\uFF00-\uFFEF]|[\u{E0100}-\u{E01EF}]/u;

/** The CJK punctuation that ends a bare URL, and that no formula begins with. */
export const CJK_PUNCTUATION = /[、。，．！？：；…“”「」『』（）【】《》〈〉]/;

const extension = defineExtension({
  name: "cjk",
  value: true,
  // These languages put no space outside their punctuation, so none is asked for.
  parsing: { isUnspaced: (before, after) => CJK.test(before) || CJK.test(after) },
});

/**
 * Lets emphasis work next to Chinese, Japanese and Korean punctuation, and ends a bare URL at such
 * punctuation.
 */
export const cjk = (): Extension => extension;

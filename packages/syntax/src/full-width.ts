const FULL_WIDTH_SHIFT = 0xfee0;

/** A delimiter as a Japanese or Chinese keyboard gives it. */
export const inFullWidth = (token: string): string =>
  token.replace(/[!-~]/g, (ascii) => String.fromCharCode(ascii.charCodeAt(0) + FULL_WIDTH_SHIFT));

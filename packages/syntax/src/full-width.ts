const FULL_WIDTH_SHIFT = 0xfee0;

/**
 * Converts the ASCII characters of a delimiter to full-width ones, as a Japanese or Chinese
 * keyboard types them.
 */
export const inFullWidth = (token: string): string =>
  token.replace(/[!-~]/g, (ascii) => String.fromCharCode(ascii.charCodeAt(0) + FULL_WIDTH_SHIFT));

/** So much may be read again for every frame. */
const FREE_LENGTH = 4096;
/** Beyond that, each new character pays for reading so many again, which keeps the total linear. */
const READ_PER_CHARACTER = 32;

/** How much new text must pass before a text of some length is read again. */
export const waitFor = (length: number): number =>
  Math.max(0, (length - FREE_LENGTH) / READ_PER_CHARACTER);

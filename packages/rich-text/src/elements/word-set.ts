/** Returns the set of the words in `lines`. Words must be separated by single spaces. */
export const wordSet = (...lines: string[]): ReadonlySet<string> =>
  new Set(lines.join(" ").split(" "));

/** The words of some lines, which are divided by single spaces. */
export const wordSet = (...lines: string[]): ReadonlySet<string> =>
  new Set(lines.join(" ").split(" "));

/** One result of a suite. */
export interface Table {
  title: string;
  head: string[];
  rows: string[][];
}

const rounded = (value: number): string =>
  value >= 100
    ? Math.round(value).toLocaleString("en")
    : String(Number(value.toPrecision(value >= 10 ? 3 : 2)));

export const times = (ratio: number): string => `${rounded(ratio)}×`;
export const ms = (value: number): string => `${rounded(value)} ms`;
export const megabytes = (bytes: number): string => `${rounded(bytes / 1e6)} MB`;

/** How many times as fast as the peer we are, and our own time. */
export const speedUp = ([ours, peer]: number[]): string => `${times(peer / ours)} (${ms(ours)})`;

export function toMarkdown({ title, head, rows }: Table): string {
  const widths = head.map((_, i) => Math.max(3, ...[head, ...rows].map((row) => row[i].length)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  return [`### ${title}`, "", ...[head, rule, ...rows].map(line), ""].join("\n");
}

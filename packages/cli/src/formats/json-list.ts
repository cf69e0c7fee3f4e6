import { printableJson } from "../printable";

/** A value as JSON that is safe to print. */
export const toJson = (value: unknown): string => printableJson(JSON.stringify(value));

/** Writes the items of a JSON array a line each. Commas lead, as the next item is not yet known. */
export function createItemWriter(): (item: unknown) => string {
  let count = 0;
  return (item) => `${count++ === 0 ? " " : ","}${toJson(item)}\n`;
}

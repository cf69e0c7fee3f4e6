const UNITS = { GB: 1e9, MB: 1e6, KB: 1e3, B: 1 };

/** The bytes in a size such as `500KB`. A bare number is megabytes. */
export function parseSize(text: string): number | undefined {
  const match = /^(\d+(?:\.\d+)?) ?([KMG]?B)?$/.exec(text.toUpperCase());
  if (!match) return undefined;
  return Math.round(Number(match[1]) * UNITS[(match[2] ?? "MB") as keyof typeof UNITS]);
}

/** A size in the largest unit that it fills. */
export function formatSize(bytes: number): string {
  const [unit, size] = Object.entries(UNITS).find(([, size]) => bytes >= size) ?? ["B", 1];
  return `${bytes / size} ${unit}`;
}

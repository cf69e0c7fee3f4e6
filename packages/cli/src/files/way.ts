import { isAbsolute, relative, sep } from "node:path";

/** The names that lead from a folder to a path, and whether they leave that folder or its drive. */
export function wayFrom(folder: string, path: string): { names: string[]; leaves: boolean } {
  const way = relative(folder, path);
  const names = way.split(sep).filter(Boolean);
  return { names, leaves: names[0] === ".." || isAbsolute(way) };
}

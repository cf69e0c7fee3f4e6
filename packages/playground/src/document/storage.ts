import { type PlaygroundDocument, readDocument } from "./document";

const KEY = "yume-playground";
export const UNREADABLE_KEY = `${KEY}.unreadable`;

function read(saved: string): PlaygroundDocument | undefined {
  try {
    const value = JSON.parse(saved);
    return value.version === 1 ? readDocument(value) : undefined;
  } catch {
    return undefined;
  }
}

/** The saved document. Where storage is forbidden there is none, and `save` reports that. */
export function load(): PlaygroundDocument | "none" | "unreadable" {
  try {
    const saved = localStorage.getItem(KEY);
    return saved === null ? "none" : (read(saved) ?? "unreadable");
  } catch {
    return "none";
  }
}

/** Returns whether it worked. What this version cannot read is moved aside, not overwritten. */
export function save(document: PlaygroundDocument): boolean {
  try {
    const saved = localStorage.getItem(KEY);
    if (saved !== null && !read(saved)) localStorage.setItem(UNREADABLE_KEY, saved);
    localStorage.setItem(KEY, JSON.stringify({ version: 1, ...document }));
    return true;
  } catch {
    return false;
  }
}

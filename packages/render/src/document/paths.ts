import { dirname, join } from "pathe";

/** The path of `name`, which is relative to the file `from`. */
export const pathOf = (name: string, from = ""): string => join(dirname(from), name);

/** What would end a path in a URL, an attribute or a `srcset`. */
const RESERVED = /[%#?"'<>& \t\n\r]/g;

const encoded = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;

/** Divides a URL into its path, and its query and fragment. */
export function splitUrl(url: string): [path: string, rest: string] {
  const end = url.search(/[?#]|$/);
  return [url.slice(0, end), url.slice(end)];
}

/** Makes a URL that is relative to the file `name` relative to the document. */
export function urlFrom(name: string, url: string): string {
  const [path, rest] = splitUrl(url);
  const joined = pathOf(path.replace(/(?<=^|\/)\.\.?$/, "$&/"), name.replace(RESERVED, encoded));
  // A colon in the first segment would make that a scheme.
  const needsDot =
    /^[^/]*:/.test(joined) || (path.startsWith("./") && !/^\.\.?(?:\/|$)/.test(joined));
  return (needsDot ? "./" : "") + joined + rest;
}

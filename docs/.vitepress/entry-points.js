import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** All that users may import: how they spell it, its source, and its page of the API reference. */
export const entryPoints = readdirSync(join(root, "packages")).flatMap((folder) => {
  const manifest = JSON.parse(readFileSync(join(root, "packages", folder, "package.json"), "utf8"));
  return Object.keys(manifest.exports ?? {})
    .filter((subpath) => manifest.exports[subpath].import && !subpath.startsWith("./internal"))
    .map((subpath) => ({
      specifier: manifest.name + subpath.slice(1),
      source: `packages/${folder}/src/${subpath.slice(2) || "index"}.ts`,
      page: `docs/api/${folder}${subpath.slice(1)}.md`,
    }));
});

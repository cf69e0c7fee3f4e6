import { wayFrom } from "@yume-dsl/render/internal/files";

/**
 * A file's path with `/`, from the root that CI resolves it against: the checkout under GitHub
 * Actions, or else the working directory. A file outside that root has none.
 */
export function pathInProject(path: string): string | undefined {
  const { names, leaves } = wayFrom(process.env.GITHUB_WORKSPACE ?? "", path);
  return leaves ? undefined : names.join("/") || ".";
}

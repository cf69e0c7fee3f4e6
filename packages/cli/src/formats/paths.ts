import { isAbsolute, relative, sep } from "node:path";

/**
 * A file's path with `/`, from the root that CI resolves it against: the checkout under GitHub
 * Actions, or else the working directory. A file outside that root has none.
 */
export function pathInProject(path: string): string | undefined {
  const fromRoot = relative(process.env.GITHUB_WORKSPACE ?? "", path);
  const steps = fromRoot.split(sep);
  return isAbsolute(fromRoot) || steps[0] === ".." ? undefined : steps.join("/") || ".";
}

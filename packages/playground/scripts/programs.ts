import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** A program that tests and benchmarks need. */
export interface Program {
  path: string | undefined;
  /** What to say if there is no `path`. */
  missing: string;
}

/** Finds the program that an environment variable names, or else one of these on the `PATH`. */
export function findProgram(variable: string, ...names: string[]): Program {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return {
    path: [process.env[variable] ?? onPath].flat().find((path) => existsSync(path)),
    missing: `${names[0]} is not on the PATH, and ${variable} does not name it`,
  };
}

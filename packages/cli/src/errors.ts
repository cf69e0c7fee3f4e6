import { getSystemErrorMap, inspect } from "node:util";

/** What the command's exit status means. */
export const ExitCode = { ok: 0, lintErrors: 1, cannotRun: 2 } as const;

/** A problem that the user can put right. It is shown as one line, with no stack trace. */
export class UserError extends Error {}

/** The system's own words for a failure, without Node's code, call name and path around them. */
export function describeFailure(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || message;
}

/** Words for anything that a user's code may throw. */
export function describeThrown(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  return typeof thrown === "string" ? thrown : inspect(thrown, { breakLength: Infinity });
}

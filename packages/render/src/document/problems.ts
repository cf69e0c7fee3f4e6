import type { Position, Problem, YumeTag } from "@yume-dsl/markdown-next";

export type Inclusion = NonNullable<NonNullable<YumeTag["data"]>["included"]>;

/** What is wrong, without the place. */
export type Reason = Pick<Problem, "code" | "message">;

/** Includes may add this many characters to a document, and so may variables. */
export const MOST_ADDED = 50_000_000;

/** Every position is one in the document, so a problem of an included file stands at its include. */
export function problemAt(
  { code, message }: Reason,
  position: Position,
  inclusion?: Inclusion,
): Problem {
  if (!inclusion) return { code, message, position };
  const { line, column } = position.start;
  return {
    code,
    message: `In ${inclusion.file}:${line}:${column}: ${message}`,
    position: inclusion.by,
  };
}

export const problemOfTag = (reason: Reason, { position, data }: YumeTag): Problem =>
  problemAt(reason, position as Position, data?.included);

export const messageOf = (thrown: unknown): string =>
  thrown instanceof Error ? thrown.message : String(thrown);

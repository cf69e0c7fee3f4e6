// The work of the pass for `var` and `toc`. Each repeats a part of the document, so each has a limit.

import type { Role } from "../tags/roles";
import { MOST_ADDED, type Reason } from "./problems";

type Variables = Readonly<Record<string, unknown>>;

const MOST_CONTENTS = 16;

function valueAt(variables: Variables, path: string): unknown {
  let value: unknown = variables;
  for (const key of path.split(".")) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Variables)[key];
  }
  return value;
}

function textOf(value: unknown): string | undefined {
  if (value instanceof Date) return value.toJSON()?.replace(/T00:00:00\.000Z$/, "");
  return Object(value) === value ? undefined : String(value);
}

/**
 * Makes the function that gives the `data` of such a tag, or why it stays text.
 * @param sources Where to look for a variable, in order.
 */
export function valuesFrom(
  sources: readonly Variables[],
): (role: Role, name: string) => { data?: string } | Reason {
  let room = MOST_ADDED;
  let contents = 0;
  return (role, name) => {
    if (role === "contents") {
      const message = `A document may have at most ${MOST_CONTENTS} tables of contents.`;
      return ++contents > MOST_CONTENTS ? { code: "BUDGET_LIMIT", message } : {};
    }
    const value = sources.reduce((found: unknown, each) => found ?? valueAt(each, name), undefined);
    const data = value === undefined || value === null ? undefined : textOf(value);
    if (data === undefined) {
      const quoted = JSON.stringify(name);
      const message = value
        ? `The variable ${quoted} is an object or a list: add a dot and one of its keys.`
        : `Unknown variable ${quoted}: set it in the front matter, or in the option \`variables\`.`;
      return { code: "UNKNOWN_VARIABLE", message };
    }
    const message = "Variables may add at most 50 MB to a document.";
    return (room -= data.length) < 0 ? { code: "BUDGET_LIMIT", message } : { data };
  };
}

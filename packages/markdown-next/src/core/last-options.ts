// Resolving options takes as long as parsing a short message, and a program tends to pass the same on
// every call. They are compared by value, since it may change an object between two calls.

import { isRecord } from "@yume-dsl/rich-text/internal";

/** Deeper than any option that is read when it is resolved. */
const MOST_LEVELS = 8;

const END_OF_FIELDS = Symbol();

/** Whether a value's fields may have changed. Any other is compared by its identity. */
function mayChange(value: unknown): value is Record<string, unknown> {
  if (typeof value === "function") return true;
  return typeof value === "object" && value !== null && !Object.isFrozen(value);
}

/** Adds the keys and values of an object to a list. Tells whether it has reached them all. */
function listFields(object: object, list: unknown[], levels: number, ignored?: string): boolean {
  for (const key in object) {
    if (key === ignored) continue;
    const value: unknown = object[key as keyof object];
    const prototype: unknown = mayChange(value) && Object.getPrototypeOf(value);
    const isLiteral = prototype === Object.prototype || prototype === Array.prototype;
    // A call may make `tags` or `syntax` anew. What they hold is kept, so it must be the same object.
    list.push(key, isLiteral && levels === MOST_LEVELS ? prototype : value);
    if (mayChange(value) && (levels === 0 || !listFields(value, list, levels - 1))) return false;
  }
  list.push(END_OF_FIELDS);
  return true;
}

/**
 * Makes a function give its last result again for equal options.
 * @param ignored An option that the result does not depend on.
 */
export function reusingLast<Options extends object, Resolved>(
  resolve: (options: Options) => Resolved,
  ignored?: keyof Options & string,
): (options: Options) => Resolved {
  let last: { fields: unknown[]; resolved: Resolved } | undefined;
  return (options) => {
    const fields: unknown[] = [];
    if (!isRecord(options) || !listFields(options, fields, MOST_LEVELS, ignored)) {
      return resolve(options);
    }
    const known = last?.fields;
    if (known?.length !== fields.length || fields.some((field, at) => field !== known[at])) {
      last = { fields, resolved: resolve(options) };
    }
    return last!.resolved;
  };
}

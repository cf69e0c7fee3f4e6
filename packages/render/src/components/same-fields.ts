/** As far as an entry of `tags.name.forms` or `blockTags[0].forms`. */
export const OPTION_LEVELS = 4;

const isLiteral = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === "object" &&
    value !== null &&
    Object.getPrototypeOf(value) === Object.prototype);

/** Compares object and array literals by their fields, `levels` deep, and all else by identity. */
export function sameFields(a: unknown, b: unknown, levels = 1): boolean {
  if (Object.is(a, b)) return true;
  if (levels === 0 || !isLiteral(a) || !isLiteral(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && sameFields(a[key], b[key], levels - 1))
  );
}

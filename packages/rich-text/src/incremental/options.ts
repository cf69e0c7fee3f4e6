import { isSameSyntax } from "@yume-dsl/syntax";
import type { IncrementalParseOptions } from "../types/incremental";
import type { TagHandler } from "../types/token";

type Options = IncrementalParseOptions;

const isPlain = (value: unknown): value is object =>
  typeof value === "object" &&
  value !== null &&
  (Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value)));

/** Copies the plain objects and lists in it too. `copies` keeps a circle from going on for ever. */
function copyOf<Value extends object>(value: Value, copies: Map<object, object>): Value {
  if (copies.has(value)) return copies.get(value) as Value;
  // A handler may be an instance, with its methods on the prototype.
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
  copies.set(value, Object.assign(copy, value));
  for (const [key, field] of Object.entries(value))
    if (isPlain(field)) copy[key] = copyOf(field, copies);
  return copy;
}

const copyHandler = (handler: TagHandler): TagHandler => handler && copyOf(handler, new Map());

/** Copies what decides the tree, because unchanged segments must go on meaning what they did. */
export function snapshot(options: Options): Options {
  const { handlers, syntax, tagName, allowForms, implicitInlineShorthand: shorthand } = options;
  const entries = handlers && Object.entries(handlers);
  return {
    ...options,
    ...(entries && {
      handlers: Object.fromEntries(entries.map(([name, each]) => [name, copyHandler(each)])),
    }),
    ...(syntax && { syntax: { ...syntax } }),
    ...(tagName && { tagName: { ...tagName } }),
    ...(allowForms && { allowForms: [...allowForms] }),
    ...(typeof shorthand === "object" && { implicitInlineShorthand: [...shorthand] }),
  };
}

/** No handler runs, so only the forms that each name has matter. */
const describe = ({ handlers, ...options }: Options): string =>
  JSON.stringify([
    handlers &&
      Object.keys(handlers)
        .sort()
        .map((name) => {
          const handler = handlers[name];
          return [name, handler && [!handler.inline, !handler.raw, !handler.block]];
        }),
    options.allowForms,
    options.implicitInlineShorthand || false,
    options.allowTrailingSpaces || false,
    String(options.depthLimit),
  ]);

/** Whether two sets of options give the same tree for every text. */
export const readAlike = (a: Options, b: Options): boolean =>
  isSameSyntax(a.syntax, b.syntax) &&
  a.tagName?.isTagChar === b.tagName?.isTagChar &&
  a.tagName?.isTagStartChar === b.tagName?.isTagStartChar &&
  describe(a) === describe(b);

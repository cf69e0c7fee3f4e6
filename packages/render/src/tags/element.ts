/**
 * A placeholder for a tag's content. Put it in an element only once. The renderer replaces it with
 * the rendered content.
 */
export interface Children {
  readonly placeholder: "children";
}

export const CHILDREN: Children = Object.freeze({ placeholder: "children" });

export const isChildren = (value: unknown): value is Children => value === CHILDREN;

/** A placeholder for a param that is parsed as Markdown. Put it in an element only once. */
export class Slot {
  readonly placeholder = "slot";

  constructor(readonly param: string) {
    Object.freeze(this);
  }
}

/**
 * The value of an attribute. `true` renders the attribute with no value. `null`, `undefined` and
 * `false` leave the attribute out.
 */
export type AttributeValue = string | number | boolean | null | undefined;

/** An element as plain data, which is independent of the output format. */
export interface ElementDescription {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | true>>;
  readonly children: readonly Description[];
}

/**
 * The output of a tag's `render` function. A string is always plain text, never HTML. `null`,
 * `undefined` and `false` render nothing.
 */
export type Description =
  | ElementDescription
  | Children
  | Slot
  | string
  | number
  | false
  | null
  | undefined
  | readonly Description[];

/** Tells whether an attribute or a child is there at all. */
export const isPresent = <T>(value: T): value is Exclude<T, false | null | undefined> =>
  value !== null && value !== undefined && value !== false;

export const isList = (value: Description): value is readonly Description[] => Array.isArray(value);

/** It may be that of a renderer from another copy of this package. */
const looksLikePlaceholder = (value: { placeholder?: unknown }): boolean =>
  (value.placeholder === "children" || value.placeholder === "slot") && Object.isFrozen(value);

const looksLikeChild = (value: object): boolean =>
  typeof value !== "object" ||
  Array.isArray(value) ||
  looksLikePlaceholder(value) ||
  "children" in value;

/**
 * Returns the description of an element. Name the attributes as in HTML (`class`, not `className`).
 * Pass text unescaped: this function does not escape or sanitise anything, because the renderer
 * does that.
 */
export function element(
  name: string,
  attributes?: Readonly<Record<string, AttributeValue>> | null,
  ...children: Description[]
): ElementDescription {
  const kept: Record<string, string | true> = {};
  if (isPresent(attributes)) {
    if (looksLikeChild(attributes)) {
      throw new TypeError(
        `The second argument of element("${name}") is its attributes: pass null before the children`,
      );
    }
    for (const key of Object.keys(attributes)) {
      const value = attributes[key];
      if (isPresent(value)) kept[key] = value === true ? value : String(value);
    }
  }
  return {
    name,
    attributes: kept,
    children: children.every(isPresent) ? children : children.filter(isPresent),
  };
}

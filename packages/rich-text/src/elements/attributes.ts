// What a tag may declare about its named values, and how the text of one becomes its value.

import { isRecord } from "../records";

/** The declaration of one attribute in a tag definition. */
export interface AttributeSchema {
  /**
   * The type of the value. Authors write a number as in JSON, and a boolean as `true` or `false`.
   * Default: `"string"`.
   */
  readonly type?: "string" | "number" | "boolean";
  /** The allowed values, which editors offer as completions. Default: any value of the type. */
  readonly values?: readonly (string | number | boolean)[];
  /** The value to use when the attribute is missing or invalid. Default: none. */
  readonly default?: string | number | boolean;
  /**
   * If `true`, the tag stays plain text unless this attribute has a valid, non-empty value.
   * Default: `false`.
   */
  readonly required?: boolean;
  /** A description in plain text, for editors and `describeTags`. Default: none. */
  readonly description?: string;
}

/** The declarations of a tag's attributes, by attribute name. */
export type AttributeSchemas = Readonly<Record<string, AttributeSchema>>;

export type TypedValue = NonNullable<AttributeSchema["default"]>;

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

function parseAs(type: AttributeSchema["type"], text: string): TypedValue | undefined {
  if (type === "boolean") return text === "true" ? true : text === "false" ? false : undefined;
  if (type !== "number") return text;
  return JSON_NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Gives nothing if the text is no valid value. `true` stands for a bare name. */
export function typedValueOf(schema: AttributeSchema, text: string | true): TypedValue | undefined {
  if (text === true ? schema.type !== "boolean" : schema.required && text === "") return undefined;
  const value = parseAs(schema.type, String(text));
  return schema.values && !schema.values.includes(value!) ? undefined : value;
}

const FIELDS = ["type", "values", "default", "required", "description"];

function findSchemaError(schema: AttributeSchema): string | undefined {
  if (!isRecord(schema)) return " must be an object";
  const { type = "string", values, default: fallback, required, description } = schema;
  const unknown = Object.keys(schema).find((field) => !FIELDS.includes(field));
  if (unknown) return `.${unknown} is not one of ${FIELDS.join(", ")}`;
  if (!["string", "number", "boolean"].includes(type))
    return '.type must be "string", "number" or "boolean"';
  const hasType = (value: unknown): boolean => typeof value === type;
  if (
    values !== undefined &&
    !(Array.isArray(values) && values[0] !== undefined && values.every(hasType))
  )
    return `.values must list one or more ${type}s`;
  if (fallback !== undefined && !(values?.includes(fallback) ?? hasType(fallback)))
    return `.default must be ${values ? "one of its values" : `a ${type}`}`;
  if (typeof (required ?? true) !== "boolean") return ".required must be true or false";
  return typeof (description ?? "") === "string" ? undefined : ".description must be a string";
}

/** Says which field of a tag's attributes is wrong, if one is. */
export function findAttributesError(
  attributes: AttributeSchemas,
  params: readonly string[],
): string | undefined {
  if (!isRecord(attributes)) return "attributes must be an object";
  for (const [name, schema] of Object.entries(attributes)) {
    const error = params.includes(name)
      ? " has the name of a param"
      : /^[^\s=]+$/.test(name)
        ? findSchemaError(schema)
        : " needs a name without white space or =";
    if (error) return `attributes.${name}${error}`;
  }
  return undefined;
}

/** Says what a param or an attribute may be, as in "required; a number". It is empty if anything goes. */
export function describeConstraints(schema: AttributeSchema): string {
  const { type, values, required } = schema;
  const allowed = values?.length
    ? `one of ${values.join(", ")}`
    : type === "boolean"
      ? "true or false"
      : type === "number" && "a number";
  const fallback = schema.default !== undefined && `default ${schema.default}`;
  return [required && "required", allowed, fallback].filter(Boolean).join("; ");
}

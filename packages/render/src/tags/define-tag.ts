import { type AttributeSchema, findShapeFault } from "@yume-dsl/rich-text/elements";
import { isRecord, isSlotName } from "@yume-dsl/rich-text/internal";
import type {
  AttributesOf,
  ParamSchemas,
  SlotsOf,
  TagDefinition,
  TagInput,
  TagUse,
} from "./definition";
import type { Children } from "./element";

const RESERVED_PARAMS = ["type", "value", "id", "position", "pending", "form", "__proto__"];

type FieldType = [what: string, holds: (value: unknown) => boolean];

const TEXT: FieldType = ["a string", (value) => typeof value === "string"];
const TEXTS: FieldType = [
  "a list of strings",
  (list) => Array.isArray(list) && list.every(TEXT[1]),
];
const FLAG: FieldType = ["true or false", (value) => typeof value === "boolean"];
const FUNCTION: FieldType = ["a function", (value) => typeof value === "function"];

const SCHEMA_FIELDS = new Map(
  Object.entries({ description: TEXT, values: TEXTS, required: FLAG, markdown: FLAG }),
);

const FIELDS = Object.entries({
  description: TEXT,
  childTags: TEXTS,
  parentTags: TEXTS,
  examples: TEXTS,
  load: FUNCTION,
  render: FUNCTION,
}) as [keyof TagDefinition, FieldType][];

function findSchemaError({ params, paramSchema = {} }: TagDefinition): string | undefined {
  if (!isRecord(paramSchema)) return "paramSchema must be an object";
  for (const [name, schema = {}] of Object.entries(paramSchema)) {
    const path = `paramSchema.${name}`;
    if (!params?.includes(name)) return `${path} is not one of its params`;
    if (!isRecord(schema)) return `${path} must be an object`;
    for (const [field, value] of Object.entries(schema)) {
      const [what, holds] = SCHEMA_FIELDS.get(field) ?? [];
      if (!holds) return `${path}.${field} is not one of ${[...SCHEMA_FIELDS.keys()].join(", ")}`;
      if (value !== undefined && !holds(value)) return `${path}.${field} must be ${what}`;
    }
  }
  return undefined;
}

export const hasSlots = (tag: TagDefinition): boolean =>
  tag.paramSchema !== undefined && (tag.params ?? []).some((name) => isSlotName(tag, name));

function findError(tag: TagDefinition): string | undefined {
  const error = findShapeFault(tag) ?? findSchemaError(tag);
  if (error) return error;
  const { params = [] } = tag;
  const isTaken = (name: string, index: number): boolean =>
    RESERVED_PARAMS.includes(name) ||
    params.indexOf(name) < index ||
    (name === "attributes" && tag.attributes !== undefined) ||
    (name === "slots" && hasSlots(tag));
  const taken = params.find(isTaken);
  if (taken !== undefined) return `params cannot use "${taken}": the token already has that field`;
  const wrong = FIELDS.find(
    ([name, [, holds]]) => (tag[name] ?? undefined) !== undefined && !holds(tag[name]),
  );
  return wrong && `${wrong[0]} must be ${wrong[1][0]}`;
}

export const showContent = ({ children }: Pick<TagUse, "children">): Children => children;

/** Gives a definition that has a `render`, or throws a `TypeError` that names the wrong field. */
export function checkTag(tag: TagDefinition, name?: string): TagDefinition {
  const error = findError(tag);
  if (error) throw new TypeError(`Invalid tag ${name ? `"${name}"` : "definition"}: ${error}`);
  return (tag as Partial<TagDefinition>).render ? tag : { ...tag, render: showContent };
}

/**
 * Checks a tag definition and returns it. TypeScript infers the argument type of `render` from the
 * definition's params, attributes and `load`.
 */
export function defineTag<
  const Param extends string = never,
  const Schemas extends Readonly<Record<string, AttributeSchema>> = Record<never, never>,
  const Given extends ParamSchemas<Param> = ParamSchemas<Param>,
  Data = undefined,
>(
  tag: TagInput<Param, Schemas, Given, Data>,
): TagDefinition<Param, AttributesOf<Schemas>, SlotsOf<Given>, Data> {
  return checkTag(tag as unknown as TagDefinition) as never;
}

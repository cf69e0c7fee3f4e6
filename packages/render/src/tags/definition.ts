import type { TagForm, TextToken } from "@yume-dsl/rich-text";
import { findShapeFault, type TagShape } from "@yume-dsl/rich-text/elements";
import type { Children, Description } from "./element";

/** What a tag's `render` is told about one use of the tag. */
export interface TagUse<Param extends string = string> {
  /** Each param as trimmed plain text; `""` if the author left it out. */
  readonly params: Readonly<Record<Param, string>>;
  /** Stands for the rendered content. */
  readonly children: Children;
  /** The form the tag was written in. */
  readonly form: TagForm;
  /** Whether the tag has no content. */
  readonly empty: boolean;
  /** The content as plain text. Each call walks the content. */
  readonly text: () => string;
  /** The token, for fields that a handler of your own put there. */
  readonly token: TextToken;
}

/** What editors say of a param, and what lint asks of it. Rendering asks nothing. */
export interface ParamSchema {
  /** Plain text. */
  readonly description?: string;
  /** All that it may be, unless it is left out. Editors offer these. */
  readonly values?: readonly string[];
  /** Whether it is a mistake to leave it out or empty. */
  readonly required?: boolean;
}

/** Everything about a tag: how it is written, and what it looks like. */
export interface TagDefinition<Param extends string = string> extends TagShape<Param> {
  /** What the tag is for, in plain text, for editors to show. */
  readonly description?: string;
  /** More about some of its `params`, by name. */
  readonly paramSchema?: { readonly [Name in Param]?: ParamSchema };
  /** Describes one use of the tag. */
  render(use: TagUse<Param>): Description;
}

/** Tag definitions by name. */
export type TagSet = Readonly<Record<string, TagDefinition>>;

export type TagsByName = ReadonlyMap<string, TagDefinition>;

const RESERVED_PARAMS = ["type", "value", "id", "position", "pending", "form", "__proto__"];

const isText = (value: unknown): boolean => typeof value === "string";
const isRecord = (value: unknown): boolean => Object(value) === value && !Array.isArray(value);

const SCHEMA_FIELDS = new Map<string, [what: string, holds: (value: unknown) => boolean]>([
  ["description", ["a string", isText]],
  ["values", ["a list of strings", (list) => Array.isArray(list) && list.every(isText)]],
  ["required", ["true or false", (value) => typeof value === "boolean"]],
]);

function findSchemaFault({ params, paramSchema = {} }: TagDefinition): string | undefined {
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

function findFault(tag: TagDefinition): string | undefined {
  const fault = findShapeFault(tag) ?? findSchemaFault(tag);
  if (fault) return fault;
  const { params = [] } = tag;
  const taken = params.find(
    (name, i) => RESERVED_PARAMS.includes(name) || params.indexOf(name) < i,
  );
  if (taken !== undefined) return `params cannot use "${taken}": the token already has that field`;
  if (!isText(tag.description ?? "")) return "description must be a string";
  return typeof tag.render === "function" ? undefined : "render must be a function";
}

/** Throws a `TypeError` that names the wrong field, if there is one. */
export function checkTag(tag: TagDefinition, name?: string): void {
  const fault = findFault(tag);
  if (fault) throw new TypeError(`Invalid tag ${name ? `"${name}"` : "definition"}: ${fault}`);
}

/** Checks a tag definition, and types `render` with the names in `params`. */
export function defineTag<const Param extends string = never>(
  tag: TagDefinition<Param>,
): TagDefinition<Param> {
  checkTag(tag);
  return tag;
}

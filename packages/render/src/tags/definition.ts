import type { TagForm, TextToken } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import type { Children, Description, Slot } from "./element";

/** The type of a tag's attributes when the tag's definition is not known. */
export type AttributeValues = Readonly<Record<string, string | number | boolean | undefined>>;

/**
 * A summary of a tag. A parent tag receives one for each child in `items`, and a child tag receives
 * one as `parent`.
 */
export interface TagItem {
  readonly name: string;
  readonly params: Readonly<Record<string, string>>;
  readonly attributes: AttributeValues;
  readonly uid: string;
}

/** A heading of a document. */
export interface DocumentHeading {
  /** The level of the heading, from 1 to 6. */
  readonly depth: number;
  /** The plain text of the heading. */
  readonly text: string;
  /** The id of the heading. It is missing if the heading has no id in the HTML. */
  readonly id?: string;
}

/** The information that `renderDocument` collects about a whole document. */
export interface DocumentInfo {
  /** The parsed front matter, or `{}` if there is none. Its values are untrusted input. */
  readonly frontMatter: Readonly<Record<string, unknown>>;
  /**
   * The headings of the document. The list is empty during the first rendering pass, which collects
   * the headings.
   */
  readonly headings: readonly DocumentHeading[];
  /** The value of the option `file`. */
  readonly file?: string;
}

/** The argument of a tag's `render` function. It describes one use of the tag. */
export interface TagUse<
  Param extends string = string,
  Attributes = AttributeValues,
  Slots = Readonly<Record<string, Slot>>,
  Data = unknown,
> {
  /** The value of each param, as trimmed plain text. A param that the author left out is `""`. */
  readonly params: Readonly<Record<Param, string>>;
  /**
   * The value of each attribute, converted to its declared type. A missing or invalid attribute has
   * its default value, or is `undefined` if it has no default.
   */
  readonly attributes: Attributes;
  /** A placeholder for the rendered content. */
  readonly children: Children;
  /**
   * A placeholder for each param that is parsed as Markdown. You may use each placeholder only
   * once.
   */
  readonly slots: Slots;
  /** The form that the author used for the tag. */
  readonly form: TagForm;
  /** Whether the tag has no content. */
  readonly empty: boolean;
  /**
   * Returns the content as plain text. The result is not cached, so each call walks the content.
   */
  readonly text: () => string;
  /** The direct children of this tag whose names are in `childTags`, in document order. */
  readonly items: readonly TagItem[];
  /** The tag that has this tag in its `items`, if there is one. */
  readonly parent: TagItem | undefined;
  /** The index of this tag in the `items` of `parent`. */
  readonly index: number | undefined;
  /**
   * A string that you can use as an HTML id. It is unique in the document, and it stays the same in
   * every frame of a stream.
   */
  readonly uid: string;
  /** The value of the option or prop `context`, unchanged. */
  readonly context: unknown;
  /** The result of the tag's `load` function. */
  readonly data: Data;
  /**
   * Information about the whole document. It is set only in `renderDocument`, and wherever the tree
   * of `renderDocument` is rendered.
   */
  readonly document: DocumentInfo | undefined;
  /** The tag's token. Use it to read fields that a handler of your own has added. */
  readonly token: TextToken;
}

/** The argument of a tag's `load` function. It describes one use of the tag. */
export interface TagLoad<Param extends string = string, Attributes = AttributeValues>
  extends
    Pick<TagUse<Param, Attributes>, "params" | "attributes" | "text" | "context">,
    Pick<DocumentInfo, "frontMatter" | "file"> {
  /** The value of the option `readFile`. You must check any path that you pass to this function. */
  readonly readFile?: (path: string) => string | Promise<string>;
}

/** More information about a param. Only the linter enforces `values` and `required`. */
export interface ParamSchema {
  /** A description of the param, in plain text. Default: none. */
  readonly description?: string;
  /**
   * The allowed values, if the author does not leave the param out. Editors suggest these values.
   * Default: any value is allowed.
   */
  readonly values?: readonly string[];
  /** Whether a missing or empty param is a lint error. Default: `false`. */
  readonly required?: boolean;
  /**
   * Whether the param is also parsed as inline Markdown with tags. `render` then receives the
   * result in `slots`. Default: `false`.
   */
  readonly markdown?: boolean;
}

export type ParamSchemas<Param extends string> = { readonly [Name in Param]?: ParamSchema };

/** The definition of a tag: how authors write the tag, and how the tag is rendered. */
export interface TagDefinition<
  Param extends string = string,
  Attributes = AttributeValues,
  Slots = Readonly<Record<string, Slot>>,
  Data = unknown,
> extends TagShape<Param> {
  /** A description of the tag in plain text, which editors show. Default: none. */
  readonly description?: string;
  /** More information about some of the tag's `params`, by name. Default: none. */
  readonly paramSchema?: ParamSchemas<Param>;
  /**
   * The names of the tags that belong directly inside this tag. `render` receives those tags as
   * `items`. Default: none.
   */
  readonly childTags?: readonly string[];
  /**
   * The names of the tags that this tag belongs in. A use anywhere else is a lint error. Default:
   * the tag is allowed anywhere.
   */
  readonly parentTags?: readonly string[];
  /**
   * Examples of the tag's source, for editors and `describeTags`. Default: none, and an example is
   * generated from the definition.
   */
  readonly examples?: readonly string[];
  /**
   * Loads data for one use of the tag. `renderDocument` calls this function once for each use,
   * before rendering. The function may be async. Default: none.
   */
  load?(use: TagLoad<Param, Attributes>): Data | PromiseLike<Data>;
  /**
   * Returns a description of the output for one use of the tag. The function must be pure, because
   * it may be called more than once.
   */
  render(use: TagUse<Param, Attributes, Slots, Data>): Description;
}

type ValueOf<Schema> = Schema extends { values: readonly (infer Value)[] }
  ? Value
  : Schema extends { type: "number" }
    ? number
    : Schema extends { type: "boolean" }
      ? boolean
      : string;

type IsAlwaysThere = { required: true } | { default: string | number | boolean };

/** The type of `attributes`, inferred from the attributes' schemas. */
export type AttributesOf<Schemas> = {
  readonly [Name in keyof Schemas]:
    ValueOf<Schemas[Name]> | (Schemas[Name] extends IsAlwaysThere ? never : undefined);
};

/** The type of `slots`, inferred from a `paramSchema`. */
export type SlotsOf<Schemas> = {
  readonly [Name in keyof Schemas as Schemas[Name] extends { markdown: true } ? Name : never]: Slot;
};

/** A set of tag definitions, by name. */
export type TagSet = Readonly<Record<string, TagDefinition>>;

export type TagsByName = ReadonlyMap<string, TagDefinition>;

/** The argument of `defineTag`. */
export interface TagInput<Param extends string, Schemas, ParamSchemasGiven, Data> extends Omit<
  TagDefinition<Param>,
  "attributes" | "paramSchema" | "load" | "render"
> {
  /**
   * The schemas of the tag's attributes, which authors write as `name=value`. An attribute may have
   * any name except the name of a param. Default: none.
   */
  readonly attributes?: Schemas;
  /** More information about some of the tag's `params`, by name. Default: none. */
  readonly paramSchema?: ParamSchemasGiven & Record<Exclude<keyof ParamSchemasGiven, Param>, never>;
  /**
   * Loads data for one use of the tag. `renderDocument` calls this function once for each use,
   * before rendering. The function may be async. Default: none.
   */
  load?(use: TagLoad<Param, AttributesOf<Schemas>>): Data | PromiseLike<Data>;
  /**
   * Returns a description of the output for one use of the tag. The function must be pure, because
   * it may be called more than once. Default: the tag renders only its content.
   */
  render?(use: TagUse<Param, AttributesOf<Schemas>, SlotsOf<ParamSchemasGiven>, Data>): Description;
}

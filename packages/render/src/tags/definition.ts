import type { TagForm, TextToken } from "@yume-dsl/rich-text";
import type { TagShape } from "@yume-dsl/rich-text/elements";
import type { Children, Description, Slot } from "./element";

/** The attributes of a tag whose definition is not known. */
export type AttributeValues = Readonly<Record<string, string | number | boolean | undefined>>;

/** A child tag as its parent sees it, or a parent as its children do. */
export interface TagItem {
  readonly name: string;
  readonly params: Readonly<Record<string, string>>;
  readonly attributes: AttributeValues;
  readonly uid: string;
}

/** A heading of a document. It has no `id` unless it has one in the HTML. */
export interface DocumentHeading {
  readonly depth: number;
  readonly text: string;
  readonly id?: string;
}

/** What `renderDocument` knows about a whole document. */
export interface DocumentInfo {
  /** `{}` if there is none. Its values are the author's, unchecked. */
  readonly frontMatter: Readonly<Record<string, unknown>>;
  /** Is empty in the first rendering, which lists the headings. */
  readonly headings: readonly DocumentHeading[];
  /** The option `file`. */
  readonly file?: string;
}

/** What a tag's `render` is told about one use of the tag. */
export interface TagUse<
  Param extends string = string,
  Attributes = AttributeValues,
  Slots = Readonly<Record<string, Slot>>,
  Data = unknown,
> {
  /** Each param as trimmed plain text; `""` if the author left it out. */
  readonly params: Readonly<Record<Param, string>>;
  /** Values of the declared types. One that is left out or wrong is its default, or `undefined`. */
  readonly attributes: Attributes;
  /** Stands for the rendered content. */
  readonly children: Children;
  /** Stands for each param that is read as Markdown. Each may be placed once. */
  readonly slots: Slots;
  /** The form the tag was written in. */
  readonly form: TagForm;
  /** Whether the tag has no content. */
  readonly empty: boolean;
  /** The content as plain text. Each call walks the content. */
  readonly text: () => string;
  /** The tags named in `childTags` that stand directly in the content, in order. */
  readonly items: readonly TagItem[];
  /** The tag whose `items` has this one. */
  readonly parent: TagItem | undefined;
  /** Its place in those `items`. */
  readonly index: number | undefined;
  /** Is fit for an HTML id, unique in the document, and the same in every frame of a stream. */
  readonly uid: string;
  /** The option or prop `context`, as it was given. */
  readonly context: unknown;
  /** What `load` gave. */
  readonly data: Data;
  /** Is there only in `renderDocument`, and wherever its tree is shown. */
  readonly document: DocumentInfo | undefined;
  /** The token, for fields that a handler of your own put there. */
  readonly token: TextToken;
}

/** What a tag's `load` is told about one use of the tag. */
export interface TagLoad<Param extends string = string, Attributes = AttributeValues>
  extends
    Pick<TagUse<Param, Attributes>, "params" | "attributes" | "text" | "context">,
    Pick<DocumentInfo, "frontMatter" | "file"> {
  /** The option `readFile`. The path that you pass it is yours to check. */
  readonly readFile?: (path: string) => string | Promise<string>;
}

/** More about a param. Only lint holds it to `values` and `required`. */
export interface ParamSchema {
  /** Plain text. */
  readonly description?: string;
  /** All that it may be, unless it is left out. Editors offer these. */
  readonly values?: readonly string[];
  /** Whether it is a mistake to leave it out or empty. */
  readonly required?: boolean;
  /** Whether it is also read as inline Markdown with tags, for `slots`. */
  readonly markdown?: boolean;
}

export type ParamSchemas<Param extends string> = { readonly [Name in Param]?: ParamSchema };

/** Everything about a tag: how it is written, and what it looks like. */
export interface TagDefinition<
  Param extends string = string,
  Attributes = AttributeValues,
  Slots = Readonly<Record<string, Slot>>,
  Data = unknown,
> extends TagShape<Param> {
  /** What the tag is for, in plain text, for editors to show. */
  readonly description?: string;
  /** More about some of its `params`, by name. */
  readonly paramSchema?: ParamSchemas<Param>;
  /** The names of the tags that belong directly inside it. `render` gets those as `items`. */
  readonly childTags?: readonly string[];
  /** The names of the tags that it belongs in. Anywhere else it is a lint error. */
  readonly parentTags?: readonly string[];
  /** Sources that show it in use, for editors and `describeTags`. */
  readonly examples?: readonly string[];
  /** Work that `renderDocument` does once for each use, before rendering. It may be async. */
  load?(use: TagLoad<Param, Attributes>): Data | PromiseLike<Data>;
  /** Describes one use of the tag. It must be pure, since it may be called more than once. */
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

/** The type of `attributes` that follows from their declaration. */
export type AttributesOf<Schemas> = {
  readonly [Name in keyof Schemas]:
    ValueOf<Schemas[Name]> | (Schemas[Name] extends IsAlwaysThere ? never : undefined);
};

/** The type of `slots` that follows from a `paramSchema`. */
export type SlotsOf<Schemas> = {
  readonly [Name in keyof Schemas as Schemas[Name] extends { markdown: true } ? Name : never]: Slot;
};

/** Tag definitions by name. */
export type TagSet = Readonly<Record<string, TagDefinition>>;

export type TagsByName = ReadonlyMap<string, TagDefinition>;

/** What `defineTag` takes. Without `render`, the tag shows its content. */
export interface TagInput<Param extends string, Schemas, ParamSchemasGiven, Data> extends Omit<
  TagDefinition<Param>,
  "attributes" | "paramSchema" | "load" | "render"
> {
  /** Named values, written as `name=value`. Any name is allowed but that of a param. */
  readonly attributes?: Schemas;
  /** More about some of its `params`, by name. */
  readonly paramSchema?: ParamSchemasGiven & Record<Exclude<keyof ParamSchemasGiven, Param>, never>;
  /** Work that `renderDocument` does once for each use, before rendering. It may be async. */
  load?(use: TagLoad<Param, AttributesOf<Schemas>>): Data | PromiseLike<Data>;
  /** Describes one use of the tag. It must be pure, since it may be called more than once. */
  render?(use: TagUse<Param, AttributesOf<Schemas>, SlotsOf<ParamSchemasGiven>, Data>): Description;
}

// Writes a use of a tag that lints clean: with all that it requires, and where it belongs.

import {
  closerOf,
  escapeText,
  openerOf,
  type SyntaxConfig,
  type TagForm,
} from "@yume-dsl/rich-text";
import type { AttributeSchema } from "@yume-dsl/rich-text/elements";
import { escapeAttribute } from "entities/escape";
import { paramsIn } from "@yume-dsl/rich-text/internal";
import type { TagDefinition, TagSet } from "./definition";

interface Style {
  tags: TagSet;
  syntax: SyntaxConfig;
  isXml: boolean;
}

type Values = [name: string, value: string][];

const sampleOf = (name: string, schema: AttributeSchema = {}): string =>
  String(
    schema.values?.[0] ??
      (schema.default === "" ? undefined : schema.default) ??
      (schema.type === "number" ? 2 : schema.type === "boolean" ? true : name),
  );

function formOf({ forms, content }: TagDefinition, isXml: boolean, holdsTags: boolean): TagForm {
  const preferred: TagForm[] =
    content === "none" && !holdsTags
      ? ["inline", "block"]
      : content === "text" && !isXml
        ? ["raw", "block", "inline"]
        : ["block", "inline"];
  return preferred.find((form) => forms.includes(form)) ?? "raw";
}

function inXml(name: string, form: TagForm, values: Values, content: string | undefined): string {
  const head = name + values.map(([key, value]) => ` ${key}="${escapeAttribute(value)}"`).join("");
  const gap = form === "block" ? "\n" : "";
  return content === undefined ? `<${head} />` : `<${head}>${gap}${content}${gap}</${name}>`;
}

function inTagLanguage(
  name: string,
  form: TagForm,
  params: Values,
  attributes: Values,
  content: string | undefined,
  { tags, syntax }: Style,
): string {
  const escape = (text: string): string => escapeText(text, "args", syntax);
  const parts = params.map(([, value]) => escape(value));
  const { inlineContent } = tags[name];
  if (
    form === "inline" &&
    (content !== undefined || (inlineContent && inlineContent !== "rest" && parts.length > 0))
  )
    parts.splice(inlineContent === "first" ? 0 : parts.length, 0, content ?? "");
  for (const [key, value] of attributes)
    parts.push(`${key}=${escape(/^[\s"]|\s$/.test(value) ? `"${value}"` : value)}`);
  const head =
    syntax.tagPrefix +
    name +
    syntax.tagOpen +
    parts.join(` ${syntax.tagDivider} `) +
    openerOf(form, syntax);
  return form === "inline"
    ? head
    : `${head}\n${content === undefined ? "" : `${content}\n`}${closerOf(form, syntax)}`;
}

/** A tag with no block form can hold only inline ones. */
const takesBlocks = ({ forms }: TagDefinition): boolean => forms.includes("block");

/** @param parent The tag that it will stand in. */
function sourceOf(name: string, style: Style, inner: string | undefined, parent?: string): string {
  const tag = style.tags[name];
  const mustBeInline =
    parent !== undefined && !takesBlocks(style.tags[parent]) && tag.forms.includes("inline");
  const form = mustBeInline ? "inline" : formOf(tag, style.isXml, inner !== undefined);
  const names = paramsIn(tag, form);
  const params: Values = names.map((param) => [param, sampleOf(param, tag.paramSchema?.[param])]);
  const declared = Object.entries(tag.attributes ?? {});
  const required = declared.filter(([, schema]) => schema.required);
  const attributes: Values = (required.length > 0 ? required : declared.slice(0, 1)).map(
    ([key, schema]) => [key, sampleOf(key, schema)],
  );
  const content = inner ?? (tag.content === "none" ? undefined : "text");
  // XML has no raw form.
  return style.isXml && form !== "raw"
    ? inXml(name, form, [...params, ...attributes], content)
    : inTagLanguage(name, form, params, attributes, content, style);
}

/** The first of the definition's own `examples` that is in this style, or else one that is made up. */
export function exampleOf(name: string, style: Style): string {
  const { tags, syntax, isXml } = style;
  const { examples, childTags } = tags[name];
  const heads = isXml
    ? [">", " ", "/", "\n"].map((next) => `<${name}${next}`)
    : [syntax.tagPrefix + name + syntax.tagOpen];
  const own = examples?.find((example) => heads.some((head) => example.includes(head)));
  if (own !== undefined) return own.trim();

  const fits = (inner: string, outer: string): boolean =>
    Object.hasOwn(tags, inner) &&
    Object.hasOwn(tags, outer) &&
    (takesBlocks(tags[outer]) || tags[inner].forms.includes("inline"));
  const child = childTags?.find(
    (other) => fits(other, name) && (tags[other].parentTags?.includes(name) ?? true),
  );
  // From the tag outwards. Each is there once, so the list ends.
  const chain = [name];
  for (const inner of chain) {
    const parent = tags[inner].parentTags?.find(
      (other) => fits(inner, other) && !chain.includes(other),
    );
    if (parent !== undefined) chain.push(parent);
  }
  const content = child && sourceOf(child, style, undefined, name);
  return chain.reduce(
    (inner, each, index) => sourceOf(each, style, inner, chain[index + 1]),
    content,
  )!;
}

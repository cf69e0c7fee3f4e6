// The one place that decides what each argument of a tag is for. The parsers, the renderer, lint and
// the editors differ only in what an argument is made of, and in which dividers they can see.

import type { TagForm } from "@yume-dsl/syntax";
import { type TypedValue, typedValueOf } from "./attributes";
import { countArguments, divideArguments, type TagShape } from "./tag-shape";

/** An attribute as its author wrote it. */
export interface NamedValue<Part = unknown> {
  name: string;
  /** `true` stands for a bare name. */
  value: string | true;
  part?: Part;
}

/** A missing attribute has no `part`. */
export interface ArgumentProblem<Part = unknown> {
  code: "missing" | "invalid" | "repeated" | "undeclared";
  name: string;
  part?: Part;
}

/** The arguments of one use of a tag. */
export interface GivenArguments<Part> {
  /** Cuts them at their dividers. It may stop at `limit` parts, and leave the rest in the last. */
  split(limit: number): readonly Part[];
  /** Gives a part's text with its escapes undone. Without it, no part is an attribute. */
  textOf?(part: Part): string;
  /** Gives the text that a part begins with, if all of it takes long to make. */
  startOf?(part: Part): string;
  /** The attributes that are apart from the arguments already. */
  named?: readonly NamedValue<Part>[];
}

/** A param or the content is a list of parts, since spare dividers are text in the last of them. */
export interface Binding<Part> {
  /** The parts that are no attributes, in order. */
  positional: readonly Part[];
  /** In the order of the tag's `params`; shorter if the author left some out. */
  params: (readonly Part[])[];
  content: readonly Part[] | undefined;
  /** In the order in which they were written, the wrong ones too. */
  named: readonly NamedValue<Part>[];
  /** Each declared attribute, with a value of its type, or its default, or `undefined`. */
  attributes: Readonly<Record<string, TypedValue | undefined>>;
  problems: readonly ArgumentProblem<Part>[];
  /** The problem with a required attribute, for which the tag stays text. */
  refusal: ArgumentProblem<Part> | undefined;
}

const NONE: readonly never[] = Object.freeze([]);
const NO_VALUES = Object.freeze({});

export const declares = ({ attributes }: TagShape, name: string): boolean =>
  attributes !== undefined && Object.hasOwn(attributes, name);

/** The name before the `=` that an argument begins with, declared or not. */
export const nameBeforeEquals = (text: string): string | undefined =>
  /^\s*([^\s=]+)=/.exec(text)?.[1];

function takeAttributes<Part>(
  tag: TagShape,
  { split, textOf, startOf = textOf }: GivenArguments<Part>,
  named: NamedValue<Part>[],
): Part[] {
  return split(Infinity).filter((part) => {
    const name = startOf && nameBeforeEquals(startOf(part));
    if (name === undefined || !declares(tag, name)) return true;
    const text = textOf!(part);
    const value = text.slice(text.indexOf("=") + 1).trim();
    const isQuoted = value.length > 1 && value[0] === '"' && value.endsWith('"');
    named.push({ name, value: isQuoted ? value.slice(1, -1) : value, part });
    return false;
  });
}

function bindAttributes<Part>(tag: TagShape, binding: Binding<Part>): void {
  const problems: ArgumentProblem<Part>[] = [];
  const last = new Map<string, NamedValue<Part>>();
  for (const each of binding.named) {
    const { name, part } = each;
    if (!declares(tag, name)) problems.push({ code: "undeclared", name, part });
    else if (last.has(name)) problems.push({ code: "repeated", name, part: last.get(name)!.part });
    last.set(name, each);
  }
  const values = Object.entries(tag.attributes ?? {}).map(([name, schema]) => {
    const given = last.get(name);
    const value = given && typedValueOf(schema, given.value);
    if (value === undefined && (given || schema.required)) {
      problems.push({ code: given ? "invalid" : "missing", name, part: given?.part });
      if (schema.required) binding.refusal ??= problems.at(-1);
    }
    return [name, value ?? schema.default];
  });
  binding.attributes = Object.fromEntries(values);
  binding.problems = problems;
}

const alone = <Part>(part: Part): readonly Part[] => [part];

/** Takes the attributes out of a tag's arguments, checks them, and sorts the others by their use. */
export function bindArguments<Part>(
  tag: TagShape,
  form: TagForm,
  given: GivenArguments<Part>,
): Binding<Part> {
  const limit = countArguments(tag, form);
  let named = given.named ?? NONE;
  const positional = tag.attributes
    ? takeAttributes(tag, given, (named = [...named]) as NamedValue<Part>[])
    : limit === 0
      ? NONE
      : given.split(limit);
  const groups = positional.map(alone);
  if (groups.length > limit) {
    groups.length = limit;
    if (limit > 0) groups[limit - 1] = positional.slice(limit - 1);
  }
  const { params, content } = divideArguments(tag, form, () => groups);
  const binding: Binding<Part> = {
    positional,
    params,
    content,
    named,
    attributes: NO_VALUES,
    problems: NONE,
    refusal: undefined,
  };
  if (tag.attributes || named.length > 0) bindAttributes(tag, binding);
  return binding;
}

/** The declared attributes as a token or a node keeps them: as text, and the last of each name. */
export function storedAttributes(
  tag: TagShape,
  named: readonly NamedValue[],
): Record<string, string> | undefined {
  const kept = named.filter(({ name }) => declares(tag, name));
  if (kept.length === 0) return undefined;
  const textOf = ({ name, value }: NamedValue): string =>
    value !== true ? value : tag.attributes![name].type === "boolean" ? "true" : "";
  return Object.fromEntries(kept.map((each) => [each.name, textOf(each)]));
}

/** The way back. A token or a tree from elsewhere may hold anything. */
export const namedValuesOf = (stored: unknown): NamedValue<never>[] | undefined =>
  stored
    ? Object.entries(stored).flatMap(([name, value]) =>
        Object(value) === value || value === undefined || value === null
          ? []
          : { name, value: String(value) },
      )
    : undefined;

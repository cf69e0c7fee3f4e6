import { SEVERITIES, type YumeConfig } from "@yume-dsl/language-service";
import { type OptionType, RENDERER_OPTIONS, unmetDemand } from "@yume-dsl/markdown-next/internal";
import { DEFAULT_SYNTAX, TAG_FORMS } from "@yume-dsl/rich-text";
import * as v from "valibot";

const must = (what: string) => (issue: v.BaseIssue<unknown>) =>
  `must be ${what}, not ${issue.received}`;

// Valibot's own objects and records accept an array.
const anObject = v.custom<Record<string, unknown>>(
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  must("an object"),
);
const aFunction = v.function(must("a function"));
const aString = v.pipe(v.string(must("a string")), v.nonEmpty("must not be empty"));
const oneOf = (words: readonly string[]) =>
  v.picklist(words, must(`one of ${words.map((word) => `"${word}"`).join(", ")}`));
const listOf = (item: v.GenericSchema) => v.array(item, must("a list"));
const byName = (value: v.GenericSchema) => v.pipe(anObject, v.record(v.string(), value));
const having = (entries: v.ObjectEntries) => v.pipe(anObject, v.object(entries, "is missing"));
const each = (names: readonly string[], schema: v.GenericSchema) =>
  Object.fromEntries(names.map((name) => [name, schema]));

const ofType = (type: OptionType): v.GenericSchema =>
  v.custom(
    (value) => unmetDemand(type, value) === undefined,
    (issue) => must(unmetDemand(type, issue.input)!)(issue),
  );

/** The config has `tags` and `syntax` at its top, for both kinds of document. */
const markdownFields = Object.entries(RENDERER_OPTIONS)
  .filter(([name]) => name !== "tags" && name !== "syntax")
  .map(([name, type]) => [name, ofType(type)]);

/** An object with any of these fields and no other. */
function someOf(fields: Record<string, v.GenericSchema>) {
  const optional = Object.entries(fields).map(([name, field]) => [name, v.optional(field)]);
  const unknown = `is not a field; the fields are ${Object.keys(fields).join(", ")}`;
  return v.pipe(anObject, v.strictObject(Object.fromEntries(optional) as v.ObjectEntries, unknown));
}

const schema = someOf({
  // The renderer checks each definition, and its message names the field.
  tags: anObject,
  handlers: byName(having(each(TAG_FORMS, v.optional(aFunction)))),
  blockTags: listOf(
    v.lazy((entry) =>
      typeof entry === "string"
        ? aString
        : having({ tag: aString, forms: v.optional(listOf(oneOf(TAG_FORMS))) }),
    ),
  ),
  syntax: someOf({
    ...each([...Object.keys(DEFAULT_SYNTAX), "closeMiddle"], aString),
    // So that the result of `createEasySyntax` is accepted as it is.
    escapableTokens: listOf(aString),
  }),
  tagName: someOf(each(["isTagStartChar", "isTagChar"], aFunction)),
  implicitInlineShorthand: v.lazy((value) =>
    Array.isArray(value) ? listOf(aString) : v.boolean(must("true, false or a list of names")),
  ),
  depthLimit: v.custom(
    (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 0),
    must("a whole number, 0 or more"),
  ),
  allowForms: listOf(oneOf(TAG_FORMS)),
  allowTrailingSpaces: ofType([true, false]),
  markdown: someOf({ ...Object.fromEntries(markdownFields), variables: anObject }),
  rules: listOf(having({ id: aString, severity: v.optional(oneOf(SEVERITIES)), check: aFunction })),
  severities: byName(oneOf([...SEVERITIES, "off"])),
  ignores: listOf(aString),
} satisfies Record<keyof YumeConfig, v.GenericSchema>);

/** Gives the config back, or throws an error that names the first wrong field. */
export function checkConfig(config: unknown): YumeConfig {
  const { issues } = v.safeParse(schema, config, { abortEarly: true });
  if (!issues) return config as YumeConfig;
  throw new Error(`${v.getDotPath(issues[0]) ?? "the default export"} ${issues[0].message}`);
}

// The one schema of the Markdown options. The renderer, the components' props, the remark plugin and
// the config all take their lists from it.

import type { SyntaxConfig, SyntaxInput } from "@yume-dsl/rich-text";
import type { TagShape, UrlPolicy } from "@yume-dsl/rich-text/elements";

const FLAG = [true, false] as const;

const FLAGS = {
  /**
   * Raw HTML. `false` shows it as text. So does `"minimal"`, but for `<br>` and comments. `"safe"`
   * keeps harmless elements and attributes. `true` passes it on: only for text that you trust.
   */
  html: [...FLAG, "minimal", "safe"],
  /** `｜base《reading》`. `"implicit"` needs no bar, and `"auto"` leaves Chinese book titles alone. */
  ruby: [...FLAG, "implicit", "auto"],
  /** Formulae between `$` or `$$`. `"latex"` also reads `\(…\)` and `\[…\]`. */
  math: [...FLAG, "latex"],
  /** GitHub's `[^label]` and `[^label]: text`. */
  footnotes: FLAG,
  /** GitHub's blockquotes that begin with `[!NOTE]` and the like. `"markdown"` reads their titles as Markdown. */
  alerts: [...FLAG, "markdown"],
  /** YAML or TOML at the start of the document. */
  frontMatter: FLAG,
  /** Emphasis works beside CJK punctuation, and a bare URL ends at it. */
  cjk: FLAG,
  /** Makes each line break in a paragraph a `br`. */
  breaks: FLAG,
} as const;

const RECOVERY = {
  /** `"math"` reads `$$softmax(x)$$` as a formula, and not as a tag with an unknown name. Default: `"text"`. */
  unknownTags: ["text", "math"],
  /**
   * `"close"` is for text that was cut short. It closes a tag, `**`, `~~`, a code span or a formula
   * that is open at the end of the document, as a frame of a stream does. Default: `"text"`.
   */
  unclosed: ["text", "close"],
} as const;

type ValuesOf<Schema extends Record<string, readonly unknown[]>> = {
  -readonly [Name in keyof Schema]: Schema[Name][number];
};

/**
 * The options that turn built-in syntax on and off. The dialect gives each its default.
 * @interface
 */
export type SyntaxFlags = ValuesOf<typeof FLAGS>;

/** The options that each choose an extension. */
export type Flags = SyntaxFlags & ValuesOf<typeof RECOVERY>;

const DIALECT_NAMES = ["yume", "gfm", "commonmark", "markdown-next"] as const;

/** The names of the dialects. */
export type DialectName = (typeof DIALECT_NAMES)[number];

/** Syntax for the option `extensions`. The functions of `/extensions` make one. */
export interface Extension {
  /** What an extension holds is not public. */
  readonly yumeExtension: unknown;
}

/** How to parse a document. The dialect gives each option its default. */
export interface TreeOptions extends Partial<Flags> {
  /**
   * Default: `"yume"`, but `"markdown-next"` in `parse` and `Parser`. `"commonmark"` and `"gfm"` give
   * the exact HTML of their specifications.
   */
  dialect?: DialectName;
  /** The registered tags by name, such as `standardTags`. Turns tags on. */
  tags?: Readonly<Record<string, TagShape>>;
  /** Turns tags on. Delimiters that are left out follow the others, as in `createEasySyntax`. */
  syntax?: SyntaxConfig | Partial<SyntaxInput>;
  /** More syntax. An extension wins over the flag for the same feature. Default: none. */
  extensions?: readonly Extension[];
}

/** What `highlight` is told besides the code and its language. */
export interface CodeInfo {
  /** The rest of a fence's first line, after the language. It may be empty. */
  meta: string;
  /** From `title="a.ts"`, `[a.ts]`, `js:a.ts` or the second param of a `code` tag. */
  title: string | undefined;
  /** Whether a stream may still add to the code. */
  pending: boolean;
}

/** What a document's elements depend on, beyond how it is parsed. */
export interface ElementOptions {
  /**
   * Decides which URLs may be used. By default a link or image may have any that runs no script,
   * and raw HTML in the mode `"safe"` those of `isSafeUrl`.
   */
  allowUrl?: UrlPolicy;
  /** Gives the HTML of a whole block of code, or `undefined` for the default. `lang` may be empty. */
  highlight?: (code: string, lang: string, info: CodeInfo) => string | undefined;
  /** Gives the HTML of a formula, or `undefined` for the default. */
  typeset?: (tex: string, display: boolean, info: Pick<CodeInfo, "pending">) => string | undefined;
  /** Gives the language of a fence from its info string, or `undefined` for the dialect's choice. */
  fenceLanguage?: (info: string) => string | undefined;
  /** Begins the ids of footnotes, and the `uid` of each tag. Default: `"user-content-"`. */
  idPrefix?: string;
  /** The heading of the footnotes, for screen readers. Default: `"Footnotes"`. */
  footnoteLabel?: string;
}

/** The type of an option, or all its values. */
export type OptionType =
  "any" | "object" | "list" | "function" | "string" | readonly (string | boolean)[];

export type OptionSchema<Options = Record<string, unknown>> = Record<keyof Options, OptionType>;

export const LANGUAGE_OPTIONS = { tags: "object", syntax: "object", extensions: "list" } as const;

export const TREE_OPTIONS: OptionSchema<TreeOptions> = {
  dialect: DIALECT_NAMES,
  ...LANGUAGE_OPTIONS,
  ...FLAGS,
  ...RECOVERY,
};

export const ELEMENT_OPTIONS: OptionSchema<ElementOptions> = {
  allowUrl: "function",
  highlight: "function",
  typeset: "function",
  fenceLanguage: "function",
  idPrefix: "string",
  footnoteLabel: "string",
};

export const TAG_OPTIONS = { context: "any" } as const;

export const RENDERER_OPTIONS = {
  ...TREE_OPTIONS,
  ...ELEMENT_OPTIONS,
  ...TAG_OPTIONS,
  headingIds: FLAG,
};

export const isRecord = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Map);

export const invalidOptions = (reason: string): TypeError =>
  new TypeError(`Invalid Markdown options: ${reason}`);

/** Says what a value must be, if it is not of some type. */
export function unmetDemand(type: OptionType, value: unknown): string | undefined {
  if (type === "any") return undefined;
  if (type === "object") return isRecord(value) ? undefined : "an object";
  if (type === "list") return Array.isArray(value) ? undefined : "a list";
  if (typeof type === "string") return typeof value === type ? undefined : `a ${type}`;
  if (type.includes(value as string)) return undefined;
  const values = type.map((each) => JSON.stringify(each));
  return `${values.slice(0, -1).join(", ")} or ${values.at(-1)}`;
}

/** Throws a `TypeError` that names the wrong option, if there is one. */
export function checkOptions(options: object, schema: OptionSchema): void {
  if (!isRecord(options)) throw invalidOptions("pass an object");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(schema, name)) {
      throw invalidOptions(`"${name}" is not one of ${Object.keys(schema).join(", ")}`);
    }
    const demand = value !== undefined && unmetDemand(schema[name], value);
    if (demand) throw invalidOptions(`${name} must be ${demand}`);
  }
}

/** Those of some options that a schema lists, and that are set. */
export function pickOptions<Options extends object, Name extends keyof Options>(
  options: Options,
  schema: Record<Name, OptionType>,
): Pick<Options, Name> {
  const picked = {} as Pick<Options, Name>;
  for (const name in schema) if (options[name] !== undefined) picked[name] = options[name];
  return picked;
}

// The one schema of the Markdown options. The renderer, the components' props, the remark plugin and
// the config all take their lists from it.

import type { SyntaxConfig, SyntaxInput } from "@yume-dsl/rich-text";
import type { TagShape, UrlPolicy } from "@yume-dsl/rich-text/elements";
import { isRecord } from "@yume-dsl/rich-text/internal";

const FLAG = [true, false] as const;

const FLAGS = {
  /**
   * How to treat raw HTML. `false` shows it as text. `"minimal"` does the same, except for `<br>`
   * and comments. `"safe"` keeps harmless elements and attributes. `true` passes all HTML through,
   * so never use `true` with untrusted input.
   *
   * Default: `"minimal"` in the renderers and in `Markdown`, `"safe"` in `Answer`, and `true` in
   * the remark plugin or with the prop `trusted`. In the parser's own functions, the default is
   * `"minimal"` in the dialect `"yume"` and `true` in the other dialects.
   */
  html: [...FLAG, "minimal", "safe"],
  /**
   * Parses ruby annotations, which are written `｜base《reading》`. With `"implicit"`, the pipe is
   * optional. `"auto"` leaves Chinese book titles as text. Default: `"auto"` in the dialect
   * `"yume"`, `true` in `"markdown-next"`, and `false` in `"gfm"` and `"commonmark"`.
   */
  ruby: [...FLAG, "implicit", "auto"],
  /**
   * Parses formulae between `$` or `$$`. `"latex"` also parses `\(…\)` and `\[…\]`. Default: `true`
   * in the dialect `"yume"`, `false` in the other dialects, and `"latex"` in `Answer`.
   */
  math: [...FLAG, "latex"],
  /**
   * Parses GitHub's footnotes: `[^label]` and `[^label]: text`. Default: `true` in the dialect
   * `"yume"`, and `false` in the other dialects.
   */
  footnotes: FLAG,
  /**
   * Parses GitHub's alerts, which are blockquotes that begin with a marker such as `[!NOTE]`.
   * `"markdown"` also parses their titles as Markdown. Default: `true` in the dialect `"yume"`,
   * `false` in the other dialects, and `"markdown"` in `Answer`.
   */
  alerts: [...FLAG, "markdown"],
  /**
   * Parses YAML or TOML front matter at the start of the document. Default: `true` in the dialect
   * `"yume"`, and `false` in the other dialects and in `Answer`.
   */
  frontMatter: FLAG,
  /**
   * Lets emphasis work next to Chinese, Japanese and Korean punctuation, and ends a bare URL at
   * such punctuation. Default: `true` in the dialects `"yume"` and `"markdown-next"`, and `false`
   * in `"gfm"` and `"commonmark"`.
   */
  cjk: FLAG,
  /**
   * Renders each line break in a paragraph as a `br` element. Default: `true` in the dialect
   * `"markdown-next"` and in `Answer`, and otherwise `false`.
   */
  breaks: FLAG,
} as const;

const RECOVERY = {
  /**
   * How to treat an inline tag with an unknown name. `"text"` leaves it as text. `"math"` parses it
   * as a formula, which suits text such as `$$softmax(x)$$`. Default: `"text"`, but `"math"` in
   * `Answer`.
   */
  unknownTags: ["text", "math"],
  /**
   * How to treat a tag, `**`, `~~`, a code span or a formula that is still open at the end of the
   * document. `"text"` leaves it as text. `"close"` closes it, as a frame of a stream does, which
   * suits text that was cut short. Default: `"text"`, but `"close"` in `Answer`.
   */
  unclosed: ["text", "close"],
} as const;

type ValuesOf<Schema extends Record<string, readonly unknown[]>> = {
  -readonly [Name in keyof Schema]: Schema[Name][number];
};

/**
 * The options that turn built-in syntax on and off. Their defaults depend on the dialect.
 * @interface
 */
export type SyntaxFlags = ValuesOf<typeof FLAGS>;

/** The options that each select a built-in extension. */
export type Flags = SyntaxFlags & ValuesOf<typeof RECOVERY>;

const DIALECT_NAMES = ["yume", "gfm", "commonmark", "markdown-next"] as const;

/** The name of a Markdown dialect. */
export type DialectName = (typeof DIALECT_NAMES)[number];

/**
 * Extra syntax for the option `extensions`. The functions of `@yume-dsl/markdown-next/extensions`
 * each return an extension.
 */
export interface Extension {
  /** The contents of an extension are not public API. */
  readonly yumeExtension: unknown;
}

/** The options for parsing a document. Many of their defaults depend on the dialect. */
export interface TreeOptions extends Partial<Flags> {
  /**
   * The variant of Markdown to parse. `"commonmark"` and `"gfm"` produce exactly the HTML of their
   * specifications. Default: `"yume"`, but `"markdown-next"` in `parse` and `Parser`.
   */
  dialect?: DialectName;
  /**
   * The tags to register, by name, such as `standardTags`. Setting this option turns tags on.
   * Default: none.
   */
  tags?: Readonly<Record<string, TagShape>>;
  /**
   * The delimiters of tags. Setting this option turns tags on. Delimiters that you leave out are
   * derived from the others, as in `createEasySyntax`. Default: the standard delimiters, as in
   * `$$bold(text)$$`.
   */
  syntax?: SyntaxConfig | Partial<SyntaxInput>;
  /**
   * Extensions that add syntax. An extension overrides the option for the same feature. Default:
   * none.
   */
  extensions?: readonly Extension[];
}

/** The information that `highlight` receives in addition to the code and its language. */
export interface CodeInfo {
  /** The rest of the fence's first line, after the language. It may be empty. */
  meta: string;
  /**
   * The title of the code block. It comes from `title="a.ts"`, `[a.ts]`, `js:a.ts` or the second
   * param of a `code` tag.
   */
  title: string | undefined;
  /** Whether a stream may still add text to the code. */
  pending: boolean;
}

/** The options for rendering a parsed document as elements. */
export interface ElementOptions {
  /**
   * Decides which URLs are allowed.
   *
   * Default: Markdown links and images may have any URL that cannot run a script, except `file:`
   * URLs and `data:` URLs other than raster images. Tags, and raw HTML with `html: "safe"`, use
   * `isSafeUrl`. `Answer` uses `isSafeUrl` for links, and loads no image from an absolute URL other
   * than a `data:` URL.
   */
  allowUrl?: UrlPolicy;
  /**
   * Returns the HTML of a whole code block, or `undefined` to render the block as usual. `lang` may
   * be empty. Default: none.
   */
  highlight?: (code: string, lang: string, info: CodeInfo) => string | undefined;
  /**
   * Returns the HTML of a formula, or `undefined` to render the formula as usual. Default: none.
   */
  typeset?: (tex: string, display: boolean, info: Pick<CodeInfo, "pending">) => string | undefined;
  /**
   * Receives the info string of a fence, and returns the language of the fence. Return `undefined`
   * to let the dialect decide. Default: none.
   */
  fenceLanguage?: (info: string) => string | undefined;
  /**
   * The prefix of the ids of footnotes, and of the `uid` of each tag. Default: `"user-content-"`,
   * but each `Answer` has a prefix of its own.
   */
  idPrefix?: string;
  /**
   * The heading of the footnotes, for screen readers. Default: `"Footnotes"`, but
   * `labels.footnotes` in `Answer`.
   */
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

import {
  createMarkdownReader,
  type ElementOptions,
  type MarkdownReader,
  type TreeOptions,
  type WriteOptions,
} from "@yume-dsl/markdown-next";
import { isSafeUrl } from "@yume-dsl/rich-text/elements";
// Version 2 has the same slugs, but cannot be loaded from CommonJS everywhere.
import Slugger from "github-slugger";
import { resolveTags, type TagOverrides } from "./options";
import type { OutputRules } from "./output/walk";
import { writeWrittenTag } from "./output/written-tags";

/** How to read and render Markdown. `html` is `"minimal"` in any dialect unless you set it. */
export interface MarkdownOptions extends Omit<TreeOptions, "tags">, ElementOptions {
  /** Tags to add to the standard ones, replace, or turn off. */
  tags?: TagOverrides;
  /** Gives headings GitHub's slugs as ids. The author then chooses ids on your page. */
  headingIds?: boolean;
}

const TYPES = {
  allowUrl: "function",
  highlight: "function",
  typeset: "function",
  fenceLanguage: "function",
  headingIds: "boolean",
  idPrefix: "string",
  footnoteLabel: "string",
};

/** The reader checks the values of these. */
export const READING: Record<keyof TreeOptions, true> = {
  dialect: true,
  tags: true,
  syntax: true,
  html: true,
  ruby: true,
  math: true,
  footnotes: true,
  alerts: true,
  frontMatter: true,
  cjk: true,
  breaks: true,
};

export const NAMES = Object.keys({ ...READING, ...TYPES }) as (keyof MarkdownOptions)[];

function checkOptions(options: MarkdownOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError("Invalid Markdown options: pass an object");
  }
  const unknown = Object.keys(options).find(
    (name) => !NAMES.includes(name as keyof MarkdownOptions),
  );
  if (unknown !== undefined) {
    throw new TypeError(`Invalid Markdown options: "${unknown}" is not one of ${NAMES.join(", ")}`);
  }
  for (const [name, type] of Object.entries(TYPES)) {
    const value = options[name as keyof typeof TYPES];
    if (value === undefined || typeof value === type) continue;
    throw new TypeError(`Invalid Markdown options: ${name} must be a ${type}`);
  }
}

/** Makes a hook's mistake a clear error, where it would otherwise be `[object Promise]` on a page. */
function givingHtml<Given extends unknown[]>(
  name: string,
  hook: ((...given: Given) => string | undefined) | undefined,
): typeof hook {
  if (!hook) return undefined;
  return (...given) => {
    const html: unknown = hook(...given) ?? undefined;
    if (html === undefined || typeof html === "string") return html;
    const returned = html instanceof Promise ? "a promise" : typeof html;
    throw new TypeError(`${name} must return a string of HTML or undefined, not ${returned}`);
  };
}

/** Options that are checked and ready for many documents. */
export interface ResolvedMarkdownOptions {
  reader: MarkdownReader;
  elements: WriteOptions;
  rules: OutputRules;
  /** Gives a `headingId` for one document, if headings get ids. */
  startHeadingIds: (() => (words: string) => string) | undefined;
}

function startHeadingIds(): (words: string) => string {
  let slugger: Slugger | undefined;
  return (words) => (slugger ??= new Slugger()).slug(words);
}

export function resolveMarkdownOptions(options: MarkdownOptions): ResolvedMarkdownOptions {
  checkOptions(options);
  const {
    allowUrl,
    highlight,
    typeset,
    fenceLanguage,
    headingIds,
    idPrefix,
    footnoteLabel,
    ...reading
  } = options;
  const tags = resolveTags(reading.tags);
  const reader = createMarkdownReader({ ...reading, tags, html: reading.html ?? "minimal" });
  const elements: WriteOptions = {
    allowUrl,
    highlight: givingHtml("highlight", highlight),
    typeset: givingHtml("typeset", typeset),
    fenceLanguage,
    idPrefix,
    footnoteLabel,
    headingId: undefined,
    writeTag: (tag, writer, inLink) => writeWrittenTag(tag.name, tag, rules, { writer, inLink }),
  };
  const rules: OutputRules = {
    tags: new Map(Object.entries(tags)),
    allowUrl: allowUrl ?? isSafeUrl,
    context: { syntax: reader.syntax! },
    highlight: elements.highlight,
  };
  return { reader, elements, rules, startHeadingIds: headingIds ? startHeadingIds : undefined };
}

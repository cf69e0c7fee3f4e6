import {
  createMarkdownReader,
  type ElementOptions,
  type Findings,
  type Root,
  type TreeOptions,
  type WriteOptions,
} from "@yume-dsl/markdown-next";
import {
  type HtmlSpelling,
  HtmlWriter,
  isSafeUrl,
  type Writer,
} from "@yume-dsl/rich-text/elements";
// Version 2 has the same slugs, but cannot be loaded from CommonJS everywhere.
import Slugger from "github-slugger";
import { resolveTags, type TagOverrides } from "./options";
import type { OutputRules } from "./output/walk";
import { writeWrittenTag } from "./output/written-tags";

/** A document, as source text or as the tree of `parseTree`. `null` and `undefined` are empty. */
export type MarkdownInput = string | Root | null | undefined;

/** How to read and render Markdown. `html` is `"minimal"` in any dialect unless you set it. */
export interface MarkdownOptions extends Omit<TreeOptions, "tags">, ElementOptions {
  /** Tags to add to the standard ones, replace, or turn off. */
  tags?: TagOverrides;
  /** Gives headings GitHub's slugs as ids. The author then chooses ids on your page. */
  headingIds?: boolean;
}

/** Turns one document into HTML. */
export interface MarkdownRenderer {
  (input: MarkdownInput): string;
  /** Tells a writer of your own the same elements and text, and gives what else it found. */
  write(input: MarkdownInput, writer: Writer): Findings;
  /** How it spells HTML, for an `HtmlWriter` of your own. */
  readonly spelling: HtmlSpelling;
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
const READING: Record<keyof TreeOptions, true> = {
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

const NAMES = Object.keys({ ...READING, ...TYPES });

function checkOptions(options: MarkdownOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError("Invalid Markdown options: pass an object");
  }
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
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

/** Checks options once, for many documents. */
export function createMarkdownRenderer(options: MarkdownOptions = {}): MarkdownRenderer {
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

  function write(input: MarkdownInput, writer: Writer): Findings {
    let slugger: Slugger | undefined;
    const headingId = (words: string): string => (slugger ??= new Slugger()).slug(words);
    const all = headingIds ? Object.assign({}, elements, { headingId }) : elements;
    return reader.write(input ?? "", writer, all);
  }

  function render(input: MarkdownInput): string {
    const writer = new HtmlWriter(reader.spelling);
    write(input, writer);
    return writer.finish();
  }
  return Object.assign(render, { write, spelling: reader.spelling });
}

let standardRenderer: MarkdownRenderer | undefined;

/**
 * Turns Markdown with tags into HTML that is safe for anyone's text, unless `html` is `true`. With
 * the same options on every call, `createMarkdownRenderer` is faster.
 */
export function renderMarkdown(input: MarkdownInput, options?: MarkdownOptions): string {
  // A number is the index from `sources.map(renderMarkdown)`.
  const isStandard = options === undefined || typeof options === "number";
  return (
    isStandard ? (standardRenderer ??= createMarkdownRenderer()) : createMarkdownRenderer(options)
  )(input);
}

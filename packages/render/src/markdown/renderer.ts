// What the full renderer, the lean one and the components share, once the parser's settings are known.

import type { ElementOptions, Findings, Root, WriteOptions } from "@yume-dsl/markdown-next";
import {
  ELEMENT_OPTIONS,
  pickOptions,
  serializerOptionsOf,
  type Settings,
  writeMarkdown,
} from "@yume-dsl/markdown-next/internal";
import {
  type HtmlSpelling,
  HtmlWriter,
  isSafeUrl,
  type Writer,
} from "@yume-dsl/rich-text/elements";
import type { OutputRules } from "../html/walk";
import { writeWrittenTag } from "../html/written-tags";
import type { TagSet } from "../tags/definition";

/** A document, as source text or as the tree of `parseTree`. `null` and `undefined` are empty. */
export type MarkdownInput = string | Root | null | undefined;

/** Turns one document into HTML. */
export interface MarkdownRenderer {
  (input: MarkdownInput): string;
  /** Tells a writer of your own the same elements and text, and gives what else it found. */
  write(input: MarkdownInput, writer: Writer): Findings;
  /** Its serializer options, for an `HtmlWriter` of your own. */
  readonly spelling: HtmlSpelling;
}

/** Options that are checked and ready for many documents. */
export interface Rendering {
  settings: Settings;
  elements: WriteOptions;
  rules: OutputRules;
  /** Gives a `headingId` for one document, if headings get ids. */
  startHeadingIds: (() => (text: string) => string) | undefined;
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

export function renderingOf(
  settings: Settings,
  tags: TagSet,
  options: ElementOptions,
  startHeadingIds?: Rendering["startHeadingIds"],
): Rendering {
  const elements = pickOptions(options, ELEMENT_OPTIONS) as WriteOptions;
  elements.highlight = givingHtml("highlight", options.highlight);
  elements.typeset = givingHtml("typeset", options.typeset);
  elements.writeTag = (tag, writer, inLink) =>
    writeWrittenTag(tag.name, tag, rules, { writer, inLink });
  const rules: OutputRules = {
    tags: new Map(Object.entries(tags)),
    allowUrl: options.allowUrl ?? isSafeUrl,
    context: { syntax: settings.tags!.finder.syntax },
    highlight: elements.highlight,
  };
  return { settings, elements, rules, startHeadingIds };
}

export function rendererOf({ settings, elements, startHeadingIds }: Rendering): MarkdownRenderer {
  const spelling = serializerOptionsOf(settings);

  function write(input: MarkdownInput, writer: Writer): Findings {
    const headingId = startHeadingIds?.();
    const all = headingId ? Object.assign({}, elements, { headingId }) : elements;
    return writeMarkdown(input ?? "", writer, settings, all);
  }

  function render(input: MarkdownInput): string {
    const writer = new HtmlWriter(spelling);
    write(input, writer);
    return writer.finish();
  }
  return Object.assign(render, { write, spelling });
}

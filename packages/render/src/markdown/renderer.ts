// What the full renderer, the lean one and the components share, once the parser's settings are known.

import type { ElementOptions, Findings, Root } from "@yume-dsl/markdown-next";
import {
  type DocumentOptions,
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
import { sharedByCopies } from "@yume-dsl/rich-text/internal";
import type { OutputRules } from "../html/walk";
import type { DocumentInfo, TagSet } from "../tags/definition";
import { type CallOptions, contextOf, Scope, type TagOptions } from "../tags/scope";
import { writeWrittenTag } from "./written-tags";

/** A document, as source text or as the tree of `parseTree`. `null` and `undefined` are empty. */
export type MarkdownInput = string | Root | null | undefined;

declare module "mdast" {
  interface RootData {
    /** What tags are told about the document, in the tree of `renderDocument`. */
    document?: DocumentInfo;
    /** The `idPrefix` that it was given, which is the default wherever that tree is shown. */
    idPrefix?: string;
  }
}

export type Hooks = Pick<ElementOptions, "highlight" | "typeset">;

/** The answers of async hooks. They are HTML that nothing checks, so no tree can bring its own. */
export const hooksOfTree = sharedByCopies("yume-dsl hooks 1", new WeakMap<Root, Hooks>());

/** Turns one document into HTML. A `context` counts for this call, in place of the option. */
export interface MarkdownRenderer {
  (input: MarkdownInput, call?: CallOptions): string;
  /** Tells a writer of your own the same elements and text, and gives what else it found. */
  write(input: MarkdownInput, writer: Writer, call?: CallOptions): Findings;
  /** Its serializer options, for an `HtmlWriter` of your own. */
  readonly spelling: HtmlSpelling;
}

/** Options that are checked and ready for many documents. */
export interface Rendering {
  settings: Settings;
  elements: ElementOptions;
  context: unknown;
  rules: OutputRules;
  /** Gives a `headingId` for one document, if headings get ids. */
  startHeadingIds: (() => (text: string) => string) | undefined;
}

/** Makes a hook's mistake a clear error, where it would otherwise be `[object Promise]` on a page. */
export function givingHtml<Given extends unknown[]>(
  name: string,
  hook: ((...given: Given) => string | undefined) | undefined,
): typeof hook {
  if (!hook) return undefined;
  return (...given) => {
    const html: unknown = hook(...given) ?? undefined;
    if (html === undefined || typeof html === "string") return html;
    const returned =
      html instanceof Promise ? "a promise: only renderDocument waits for one" : typeof html;
    throw new TypeError(`${name} must return a string of HTML or undefined, not ${returned}`);
  };
}

export function renderingOf(
  settings: Settings,
  tags: TagSet,
  options: ElementOptions & TagOptions,
  startHeadingIds?: Rendering["startHeadingIds"],
): Rendering {
  const elements = pickOptions(options, ELEMENT_OPTIONS);
  elements.highlight = givingHtml("highlight", options.highlight);
  elements.typeset = givingHtml("typeset", options.typeset);
  const rules: OutputRules = {
    tags: new Map(Object.entries(tags)),
    allowUrl: options.allowUrl ?? isSafeUrl,
    context: { syntax: settings.tags!.finder.syntax },
    highlight: elements.highlight,
  };
  return { settings, elements, context: options.context, rules, startHeadingIds };
}

export const scopeFor = (
  { context, elements }: Rendering,
  root?: Root,
  call?: CallOptions,
): Scope =>
  new Scope(
    contextOf(call, context),
    elements.idPrefix ?? root?.data?.idPrefix,
    root?.data?.document,
  );

/** @param extra Takes the place of the options of the same names. */
export function writeInScope(
  input: string | Root,
  writer: Writer,
  { settings, elements, rules: standing, startHeadingIds }: Rendering,
  scope: Scope,
  extra?: Hooks & Pick<DocumentOptions, "onHeading" | "nestsLater">,
): Findings {
  const rules = extra?.highlight ? { ...standing, highlight: extra.highlight } : standing;
  const own: DocumentOptions = {
    idPrefix: scope.idPrefix,
    headingId: startHeadingIds?.(),
    writeTag: (tag, writer, inLink) =>
      writeWrittenTag(tag.name, tag, rules, { writer, scope, inLink }),
  };
  return writeMarkdown(input, writer, settings, elements, extra ? { ...own, ...extra } : own);
}

export function rendererOf(rendering: Rendering): MarkdownRenderer {
  const spelling = serializerOptionsOf(rendering.settings);

  function write(input: MarkdownInput, writer: Writer, call?: CallOptions): Findings {
    const root = input && typeof input === "object" ? input : undefined;
    const scope = scopeFor(rendering, root, call);
    return writeInScope(input ?? "", writer, rendering, scope, root && hooksOfTree.get(root));
  }

  function render(input: MarkdownInput, call?: CallOptions): string {
    const writer = new HtmlWriter(spelling);
    write(input, writer, call);
    return writer.finish();
  }
  return Object.assign(render, { write, spelling });
}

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

/**
 * A document, as source text or as the tree of `parseTree`. `null` and `undefined` count as an
 * empty document.
 */
export type MarkdownInput = string | Root | null | undefined;

declare module "mdast" {
  interface RootData {
    /** The information that tags receive about the document. Only `renderDocument` sets it. */
    document?: DocumentInfo;
    /**
     * The `idPrefix` that was passed to `renderDocument`. It becomes the default prefix wherever
     * this tree is rendered.
     */
    idPrefix?: string;
  }
}

export type Hooks = Pick<ElementOptions, "highlight" | "typeset">;

/** The answers of async hooks. They are HTML that nothing checks, so no tree can bring its own. */
export const hooksOfTree = sharedByCopies("yume-dsl hooks 1", new WeakMap<Root, Hooks>());

/**
 * A function that renders one document as HTML. A `context` in the second argument replaces the
 * option `context` for that call.
 */
export interface MarkdownRenderer {
  (input: MarkdownInput, call?: CallOptions): string;
  /**
   * Calls the methods of your own `writer` for each element and text of the document. Returns the
   * diagnostics and other information that the parser collected.
   */
  write(input: MarkdownInput, writer: Writer, call?: CallOptions): Findings;
  /** The serializer options of this renderer. Pass them to an `HtmlWriter` of your own. */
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

/**
 * Throws a clear error if a hook returns the wrong type, where the page would otherwise show
 * `[object Promise]`.
 */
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
